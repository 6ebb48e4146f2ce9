package io.github.tribolife.core;

/** A value that can be laid out in rows and columns, to print, plot or save as CSV. */
public interface Tabular {
    /** {@return this value as a table} */
    Table toTable();
}
