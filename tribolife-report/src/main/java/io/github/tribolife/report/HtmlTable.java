package io.github.tribolife.report;

import static io.github.tribolife.report.internal.draw.Markup.escape;

import io.github.tribolife.core.Column;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.internal.Text;
import java.util.ArrayList;
import java.util.List;

/** A table as HTML. A wide one is split to fit the page, and a very long or wide one is shortened, with a note. */
final class HtmlTable {
    private static final int DIGITS = 5;
    private static final int MOST_ROWS = 60;
    private static final int FIRST_ROWS = 10;
    private static final int LAST_ROWS = 5;
    private static final int MOST_COLUMNS = 28;
    /** Besides the first column, which every part repeats. */
    private static final int COLUMNS_PER_PART = 9;

    private static final int MOST_COLUMNS_AT_FULL_SIZE = 6;

    private HtmlTable() {}

    static String of(Table table) {
        int columns = Math.min(MOST_COLUMNS, table.columnCount());
        int parts = Math.max(1, (columns + COLUMNS_PER_PART - 2) / COLUMNS_PER_PART);
        StringBuilder html = new StringBuilder();
        for (int part = 0; part < parts; part++) {
            List<Column> shown = new ArrayList<>(List.of(table.column(0)));
            shown.addAll(
                    table.columns().subList(1 + part * (columns - 1) / parts, 1 + (part + 1) * (columns - 1) / parts));
            appendPart(html, shown, table.rowCount());
        }
        String note = table.rowCount() == 0 ? "The table has no rows. " : "";
        if (table.rowCount() > MOST_ROWS) {
            note = "The first " + FIRST_ROWS + " and the last " + LAST_ROWS + " of " + table.rowCount()
                    + " rows are shown. ";
        }
        if (columns < table.columnCount()) {
            note += "The first " + columns + " of " + table.columnCount() + " columns are shown.";
        }
        return html + (note.isEmpty() ? "" : "<p class=\"note\">" + note.strip() + "</p>\n");
    }

    private static void appendPart(StringBuilder html, List<Column> columns, int rows) {
        html.append("<div class=\"table\"><table")
                .append(columns.size() > MOST_COLUMNS_AT_FULL_SIZE ? " class=\"wide\"" : "")
                .append(">\n<thead><tr>");
        columns.forEach(column -> html.append(cell("th", column, column.heading())));
        html.append("</tr></thead>\n<tbody>\n");
        if (rows > MOST_ROWS) {
            appendRows(html, columns, 0, FIRST_ROWS);
            html.append(Text.format(
                    "<tr class=\"gap\"><td colspan=\"%d\">%d rows left out</td></tr>\n",
                    columns.size(), rows - FIRST_ROWS - LAST_ROWS));
            appendRows(html, columns, rows - LAST_ROWS, rows);
        } else {
            appendRows(html, columns, 0, rows);
        }
        html.append("</tbody></table></div>\n");
    }

    private static void appendRows(StringBuilder html, List<Column> columns, int from, int to) {
        for (int row = from; row < to; row++) {
            html.append("<tr>");
            for (Column column : columns) {
                boolean number = column.isNumeric() && !column.isEmpty(row);
                html.append(cell("td", column, number ? Text.number(column.number(row), DIGITS) : column.text(row)));
            }
            html.append("</tr>\n");
        }
    }

    private static String cell(String tag, Column column, String text) {
        return "<" + tag + (column.isNumeric() ? " class=\"number\">" : ">") + escape(text) + "</" + tag + ">";
    }
}
