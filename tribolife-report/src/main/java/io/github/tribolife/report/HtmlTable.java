package io.github.tribolife.report;

import static io.github.tribolife.report.internal.draw.Markup.escape;

import io.github.tribolife.core.Column;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.internal.Text;
import java.util.List;

/** A table as HTML, shortened when it is long or wide, with a note that says so. */
final class HtmlTable {
    private static final int DIGITS = 5;
    private static final int MOST_ROWS = 60;
    private static final int FIRST_ROWS = 30;
    private static final int LAST_ROWS = 10;
    private static final int MOST_COLUMNS = 16;
    private static final int MOST_COLUMNS_AT_FULL_SIZE = 8;

    private HtmlTable() {}

    static String of(Table table) {
        List<Column> columns = table.columns().stream().limit(MOST_COLUMNS).toList();
        int rows = table.rowCount();
        StringBuilder html = new StringBuilder("<div class=\"table\"><table")
                .append(columns.size() > MOST_COLUMNS_AT_FULL_SIZE ? " class=\"wide\"" : "")
                .append(">\n<thead><tr>");
        columns.forEach(column -> html.append(cell("th", column, column.heading())));
        html.append("</tr></thead>\n<tbody>\n");
        String note = rows == 0 ? "The table has no rows. " : "";
        if (rows > MOST_ROWS) {
            appendRows(html, columns, 0, FIRST_ROWS);
            html.append("<tr class=\"gap\"><td colspan=\"" + columns.size() + "\">" + (rows - FIRST_ROWS - LAST_ROWS)
                    + " rows left out</td></tr>\n");
            appendRows(html, columns, rows - LAST_ROWS, rows);
            note = "The first " + FIRST_ROWS + " and the last " + LAST_ROWS + " of " + rows + " rows are shown. ";
        } else {
            appendRows(html, columns, 0, rows);
        }
        if (columns.size() < table.columnCount()) {
            note += "The first " + columns.size() + " of " + table.columnCount() + " columns are shown.";
        }
        html.append("</tbody></table></div>\n");
        return html + (note.isEmpty() ? "" : "<p class=\"note\">" + note.strip() + "</p>\n");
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
