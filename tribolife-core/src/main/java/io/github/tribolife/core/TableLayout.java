package io.github.tribolife.core;

import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Lays a table out as text: numbers to the right, words to the left. */
final class TableLayout {
    private static final int DIGITS = 5;

    private TableLayout() {}

    static String render(Table table, int rows, int columns) {
        List<List<String>> cells = table.columns().stream()
                .limit(columns)
                .map(column -> padded(column, rows))
                .toList();
        StringJoiner lines = new StringJoiner("\n");
        for (int line = 0; line <= rows; line++) {
            int index = line;
            lines.add(cells.stream()
                    .map(column -> column.get(index))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        if (rows < table.rowCount() || columns < table.columnCount()) {
            lines.add("... " + Text.count(table.rowCount(), "row") + " and " + Text.count(table.columnCount(), "column")
                    + " in all");
        }
        return Summary.titled(lines.toString()).render(table.advisories());
    }

    private static List<String> padded(Column column, int rows) {
        List<String> cells = new ArrayList<>(List.of(column.heading()));
        for (int row = 0; row < rows; row++) {
            cells.add(
                    column.isNumeric() && !column.isEmpty(row)
                            ? Text.number(column.number(row), DIGITS)
                            : column.text(row));
        }
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        cells.replaceAll(cell -> {
            String padding = " ".repeat(width - cell.length());
            return column.isNumeric() ? padding + cell : cell + padding;
        });
        return cells;
    }
}
