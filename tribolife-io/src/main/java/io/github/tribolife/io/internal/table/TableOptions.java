package io.github.tribolife.io.internal.table;

import java.nio.charset.Charset;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user has stated; zero or null leaves a guess to the reader. Changed only while a copy is being made. */
public final class TableOptions {
    public static final int NO_HEADER = -1;

    public @Nullable Charset charset;
    public @Nullable String sheet;
    public char delimiter;
    public char decimalMark;
    public int headerLine;
    public int unitsLine;
    public int firstLine;
    public int lastLine;
    public int block = -1;
    public Set<String> missingValues = Set.of();

    public TableOptions with(Consumer<TableOptions> change) {
        TableOptions copy = new TableOptions();
        copy.charset = charset;
        copy.sheet = sheet;
        copy.delimiter = delimiter;
        copy.decimalMark = decimalMark;
        copy.headerLine = headerLine;
        copy.unitsLine = unitsLine;
        copy.firstLine = firstLine;
        copy.lastLine = lastLine;
        copy.block = block;
        copy.missingValues = missingValues;
        change.accept(copy);
        return copy;
    }

    boolean statesLayout() {
        return headerLine != 0 || unitsLine != 0 || firstLine != 0;
    }
}
