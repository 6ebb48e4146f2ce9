package io.github.tribolife.io.internal.table;

import io.github.tribolife.io.DataFileException;
import io.github.tribolife.io.internal.text.Kinds;
import io.github.tribolife.io.internal.text.Sheet;
import io.github.tribolife.io.internal.text.Stretch;
import java.util.ArrayList;
import java.util.List;

/** The one block of a file whose header, units or rows the user has pointed out. */
final class StatedLayout {
    private StatedLayout() {}

    static int[] breaks(TableOptions options) {
        return new int[] {
            options.headerLine,
            options.headerLine + 1,
            options.unitsLine,
            options.unitsLine + 1,
            options.firstLine,
            options.lastLine + 1
        };
    }

    static List<Block> find(Sheet sheet, TableOptions options) {
        int first = firstLine(sheet, options);
        List<Stretch> rows = new ArrayList<>(sheet.stretches().stream()
                .filter(line -> line.line() >= first && (options.lastLine == 0 || line.line() <= options.lastLine))
                .filter(line -> !line.isBlank()
                        && !line.isComment()
                        && (line.valueCount() > 0 || line.has(Kinds.TEXT) || line.has(Kinds.MISSING)))
                .toList());
        if (rows.isEmpty()) {
            throw new DataFileException(sheet.file(), first, 0, "", "there are no rows from this line on");
        }
        Stretch usual = new Block(Header.NONE, rows).usualRow();
        HeaderFinder finder = new HeaderFinder(sheet, usual);
        Header header = header(sheet, options, finder, rows);
        rows.removeAll(header.lines());
        RowPattern pattern = new RowPattern(sheet, usual);
        int index = sheet.stretches().size() - 1;
        while (options.lastLine == 0
                && usual.valueCount() > 0
                && rows.size() > 1
                && !pattern.fits(rows.get(rows.size() - 1))) {
            index = sheet.stretches().subList(0, index + 1).lastIndexOf(rows.get(rows.size() - 1));
            if (pattern.isDamagedLastRow(index)) {
                break;
            }
            rows.remove(rows.size() - 1);
        }
        return rows.isEmpty() ? List.of() : List.of(new Block(header, rows));
    }

    private static int firstLine(Sheet sheet, TableOptions options) {
        if (options.firstLine > 0) {
            return options.firstLine;
        }
        int above = Math.max(options.headerLine, options.unitsLine);
        return above > 0
                ? above + 1
                : BlockFinder.find(sheet).stream()
                        .mapToInt(Block::firstLine)
                        .findFirst()
                        .orElse(1);
    }

    private static Header header(Sheet sheet, TableOptions options, HeaderFinder finder, List<Stretch> rows) {
        if (options.headerLine == TableOptions.NO_HEADER) {
            return Header.NONE;
        }
        if (options.unitsLine > 0) {
            return finder.withUnits(
                    line(sheet, options.headerLine > 0 ? options.headerLine : options.unitsLine - 1),
                    line(sheet, options.unitsLine));
        }
        if (options.headerLine == 0) {
            // The rows may be a part of a block, whose header stands further up.
            return BlockFinder.find(sheet).stream()
                    .map(Block::header)
                    .filter(found -> found.isPresent()
                            && found.lines().get(found.lines().size() - 1).line() < options.firstLine)
                    .reduce((earlier, later) -> later)
                    .orElse(Header.NONE);
        }
        Stretch names = line(sheet, options.headerLine);
        return options.firstLine == 0 && finder.isUnits(rows.get(0))
                ? finder.withUnits(names, rows.get(0))
                : finder.plain(names);
    }

    private static Stretch line(Sheet sheet, int number) {
        return sheet.stretches().stream()
                .filter(line -> line.line() == number && !line.isBlank())
                .findFirst()
                .orElseThrow(() ->
                        new DataFileException(sheet.file(), number, 0, "", "there are no names or units on this line"));
    }
}
