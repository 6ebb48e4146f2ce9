package io.github.tribolife.io.internal.table;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.io.internal.text.Dialect;
import io.github.tribolife.io.internal.text.Excerpts;
import io.github.tribolife.io.internal.text.Kinds;
import io.github.tribolife.io.internal.text.Sheet;
import io.github.tribolife.io.internal.text.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Refuses rows whose cells may have slipped into the wrong columns, and reports those that only stop early. */
final class RowChecks {
    private RowChecks() {}

    static Block check(Sheet sheet, Block found, List<Advisory> advisories) {
        Block block = withRowNames(sheet, found);
        Stretch usual = block.usualRow();
        List<Stretch> rows = new ArrayList<>(block.rows());
        Stretch last = rows.get(rows.size() - 1);
        if (rows.size() > 1
                && sheet.isUnfinished(last)
                && last.width() < rows.get(rows.size() - 2).width()
                && last.width() < usual.extent()) {
            rows.remove(rows.size() - 1);
            advisories.add(Excerpts.advisory(
                    sheet.file(),
                    Advisory.Kind.ROWS_SKIPPED,
                    "the file ends in the middle of line " + last.line() + ", " + Excerpts.quote(sheet.text(last))
                            + ", which was left out"));
        }
        Block checked = new Block(block.header(), rows, block.intervals());
        checkLongRows(sheet, checked, usual);
        checkShortRows(sheet, checked, advisories);
        rows.stream()
                .filter(Stretch::spansLines)
                .filter(row -> sheet.cells(row).stream().anyMatch(cell -> swallowsRows(sheet, cell)))
                .findFirst()
                .ifPresent(row -> advisories.add(Excerpts.advisory(
                        sheet.file(),
                        Advisory.Kind.SUSPECT_DATA,
                        "a quoted cell that opens on line " + row.line()
                                + " runs over further lines; if they are rows, a quote is unmatched")));
        return checked;
    }

    /** R writes no name above its row names, so every row is one cell wider than the header. */
    private static Block withRowNames(Sheet sheet, Block block) {
        List<Heading> headings = block.header().headings();
        boolean oneWider = block.header().isPresent()
                && block.rows().stream()
                        .allMatch(row -> row.width() == headings.size() + 1 && row.extent() == row.width());
        if (!oneWider || !sheet.text(block.rows().get(0)).startsWith("\"1\"")) {
            return block;
        }
        return new Block(
                new Header(
                        Stream.concat(Stream.of(Heading.NONE), headings.stream())
                                .toList(),
                        block.header().lines()),
                block.rows());
    }

    private static void checkLongRows(Sheet sheet, Block block, Stretch usual) {
        int width = block.header().isPresent() ? block.header().headings().size() : usual.width();
        for (Stretch row : block.rows()) {
            boolean remark = row.extent() == width + 1
                    && row.kind(width) == Kinds.TEXT
                    && usual.extent() <= width
                    && row.kinds().startsWith(usual.kinds().substring(0, usual.extent()))
                    && sheet.dialect().delimiter() != Dialect.SPACES
                    && usual.kind(width - 1) != Kinds.TEXT;
            if (row.extent() > width && !remark) {
                String others = block.header().isPresent()
                        ? "the header on line "
                                + block.header()
                                        .lines()
                                        .get(block.header().lines().size() - 1)
                                        .line() + " has "
                        : "the other rows have ";
                throw sheet.error(
                        row,
                        width + 1,
                        "the row has " + row.extent() + " cells but " + others + width
                                + "; look for a delimiter inside a number or a text, or state the layout with TableReader");
            }
        }
    }

    private static void checkShortRows(Sheet sheet, Block block, List<Advisory> advisories) {
        int needed = block.rows().stream()
                .mapToInt(row -> row.kinds().lastIndexOf(Kinds.NUMBER) + 1)
                .max()
                .orElse(0);
        List<Stretch> shortRows =
                block.rows().stream().filter(row -> row.width() < needed).toList();
        if (shortRows.isEmpty()) {
            return;
        }
        Stretch first = shortRows.get(0);
        int count = shortRows.stream().mapToInt(Stretch::lineCount).sum();
        boolean isolated = count <= Math.max(1, block.rowCount() / 100)
                && first != block.rows().get(block.rows().size() - 1);
        if (isolated || sheet.dialect().delimiter() == Dialect.SPACES) {
            throw sheet.error(
                    first,
                    first.width() + 1,
                    "the row has " + Text.count(first.width(), "cell") + " where others have " + needed
                            + ", and nothing shows which is missing; complete the row or remove it");
        }
        advisories.add(Excerpts.advisory(
                sheet.file(),
                Advisory.Kind.MISSING_DATA,
                "fewer cells than the others in " + Text.count(count, "row") + ", first on line " + first.line()
                        + "; the last columns were taken to be the empty ones"));
    }

    private static boolean swallowsRows(Sheet sheet, String cell) {
        return cell.lines()
                .skip(1)
                .anyMatch(line -> line.indexOf(sheet.dialect().delimiter()) >= 0);
    }
}
