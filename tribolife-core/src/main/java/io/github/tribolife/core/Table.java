package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.ColumnLookup;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Named columns of equal length: what a file is read into and what a result is written from. Immutable.
 *
 * <p>A name matches regardless of case and spacing, with or without its unit: {@code "load"}, {@code "Load (N)"} and
 * {@code "LOAD [N]"} find the same column. A name that fits several columns with different cells is refused; ask for
 * those by index.
 */
public final class Table implements Advised, Tabular {
    private static final int ROWS_IN_SUMMARY = 24;
    private static final int COLUMNS_IN_SUMMARY = 12;
    private static final ColumnLookup<Column> LOOKUP =
            new ColumnLookup<>(Column::name, Column::unit, Column::hasSameCells);

    private final List<Column> columns;
    private final List<Advisory> advisories;

    private Table(List<Column> columns, List<Advisory> advisories) {
        this.columns = columns;
        this.advisories = advisories;
    }

    /**
     * {@return a table of the columns}
     *
     * @param columns at least one, all of one length
     */
    public static Table of(Column... columns) {
        return of(List.of(columns));
    }

    /**
     * {@return a table of the columns}
     *
     * @param columns at least one, all of one length
     */
    public static Table of(List<Column> columns) {
        Checks.atLeast("number of columns", columns.size(), 1);
        Column first = columns.get(0);
        for (Column column : columns) {
            if (column.rowCount() != first.rowCount()) {
                throw Checks.invalid(
                        "the length of column \"" + column.name() + "\"",
                        column.rowCount(),
                        first.rowCount() + ", like that of \"" + first.name() + "\"");
            }
        }
        return new Table(List.copyOf(columns), List.of());
    }

    /**
     * {@return this table with other advisories}
     *
     * @param advisories doubts about the cells, such as lines that a reader skipped
     */
    public Table withAdvisories(List<Advisory> advisories) {
        return new Table(columns, List.copyOf(advisories));
    }

    /** {@return the number of rows} */
    public int rowCount() {
        return columns.get(0).rowCount();
    }

    /** {@return the number of columns} */
    public int columnCount() {
        return columns.size();
    }

    /** {@return the columns, from left to right} */
    public List<Column> columns() {
        return columns;
    }

    /** {@return the columns' names, without their units} */
    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /**
     * {@return whether any column answers to a name}
     *
     * @param name with or without the unit
     */
    public boolean hasColumn(String name) {
        return !LOOKUP.matches(columns, name).isEmpty();
    }

    /**
     * {@return the column with a name}
     *
     * @param name with or without the unit
     * @throws IllegalArgumentException if there is none, listing those there are, or if several differ
     */
    public Column column(String name) {
        return LOOKUP.find(columns, name, IllegalArgumentException::new);
    }

    /**
     * {@return the column at a position}
     *
     * @param index counted from 0
     */
    public Column column(int index) {
        return columns.get(Checks.index("column index", index, columns.size()));
    }

    /**
     * {@return a copy of a column's numbers, in its unit; NaN for an empty cell}
     *
     * @param name with or without the unit
     */
    public double[] numbers(String name) {
        return column(name).numbers();
    }

    /**
     * {@return a copy of a column's numbers, in its unit; NaN for an empty cell}
     *
     * @param index counted from 0
     */
    public double[] numbers(int index) {
        return column(index).numbers();
    }

    /**
     * {@return a column's cells as text}
     *
     * @param name with or without the unit
     */
    public List<String> texts(String name) {
        return column(name).texts();
    }

    /**
     * {@return a column's cells as text}
     *
     * @param index counted from 0
     */
    public List<String> texts(int index) {
        return column(index).texts();
    }

    /**
     * {@return a table of some of the columns}
     *
     * @param names in the order wanted
     */
    public Table select(String... names) {
        return of(Arrays.stream(names).map(this::column).toList()).withAdvisories(advisories);
    }

    /**
     * {@return a table of some of the rows}
     *
     * @param keep is given each row's index, counted from 0
     */
    public Table filter(IntPredicate keep) {
        int[] rows = IntStream.range(0, rowCount()).filter(keep).toArray();
        return new Table(columns.stream().map(column -> column.rows(rows)).toList(), advisories);
    }

    @Override
    public List<Advisory> advisories() {
        return advisories;
    }

    /** {@return this table} */
    @Override
    public Table toTable() {
        return this;
    }

    /** {@return every row and column as aligned text, numbers to five digits} */
    public String toText() {
        return TableLayout.render(this, rowCount(), columnCount());
    }

    /** {@return the first rows and columns as aligned text} */
    @Override
    public String toString() {
        return TableLayout.render(
                this, Math.min(rowCount(), ROWS_IN_SUMMARY), Math.min(columnCount(), COLUMNS_IN_SUMMARY));
    }
}
