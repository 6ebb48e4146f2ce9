package io.github.tribolife.io;

import io.github.tribolife.core.internal.Text;
import io.github.tribolife.io.internal.table.TableOptions;
import java.util.Collection;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A reader's {@code toString()}: its name and what it has been told, since it works out the rest from each file. */
final class ReaderSummary {
    private final StringJoiner text;

    ReaderSummary(String reader) {
        text = new StringJoiner(", ", reader + " with ", "").setEmptyValue(reader + " with defaults");
    }

    ReaderSummary given(String setting, @Nullable Object value) {
        if (value != null && !(value instanceof Collection<?> values && values.isEmpty())) {
            text.add(setting + " " + value);
        }
        return this;
    }

    ReaderSummary given(String setting, double value, double whenUnset) {
        return given(setting, value == whenUnset ? null : Text.exact(value));
    }

    ReaderSummary given(String setting, char mark) {
        return given(setting, mark == 0 ? null : mark == '\t' ? "tab" : "'" + mark + "'");
    }

    ReaderSummary layout(TableOptions table) {
        return given("charset", table.charset)
                .given("sheet", table.sheet)
                .given("delimiter", table.delimiter)
                .given("decimal mark", table.decimalMark)
                .given("no", table.headerLine == TableOptions.NO_HEADER ? "header" : null)
                .given("header line", Math.max(0, table.headerLine), 0)
                .given("units line", table.unitsLine, 0)
                .given("data lines", table.firstLine == 0 ? null : table.firstLine + " to " + table.lastLine)
                .given("block", table.block, -1)
                .given("missing values", table.missingValues);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
