package io.github.tribolife.io.internal.table;

import io.github.tribolife.io.internal.text.Dialect;
import io.github.tribolife.io.internal.text.Kinds;
import io.github.tribolife.io.internal.text.Sheet;
import io.github.tribolife.io.internal.text.Stretch;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings above a table, each as one line of a key and its value, however the file arranges the two. */
record Preamble(Sheet sheet, Header header, List<Stretch> skipped) {
    /** Where a setting has a value for every channel, that of the given column is taken. */
    List<String> settings(int column) {
        return Stream.concat(skipped.stream().map(line -> setting(line, column)), besideTheNames())
                .toList();
    }

    private String setting(Stretch line, int column) {
        String text = sheet.text(line);
        if (line.filledCount() == 1 && text.strip().endsWith(":")) {
            return text.strip() + " " + textBelow(line);
        }
        if (sheet.dialect().delimiter() == Dialect.SPACES || line.kind(0) != Kinds.TEXT) {
            return text;
        }
        List<String> cells = sheet.cells(line);
        String own = Header.cell(cells, column);
        if (line.valueCount() >= 2 && line.valueCount() == line.filledCount() - 1) {
            // Values that differ belong to their columns only if the keys have a column to themselves.
            boolean alike = cells.subList(1, line.extent()).stream().distinct().count() == 1;
            boolean aligned = header.heading(0).equals(Heading.NONE);
            return alike || aligned ? cells.get(0) + ": " + (alike ? cells.get(1) : own) : "";
        }
        return line.valueCount() == 0 && own.contains("=") ? own : text;
    }

    private String textBelow(Stretch line) {
        List<Stretch> lines = sheet.stretches();
        int found = Collections.binarySearch(lines, line, Comparator.comparingInt(Stretch::line));
        return found + 1 < lines.size() && lines.get(found + 1).lineCount() == 1
                ? sheet.text(lines.get(found + 1))
                : "";
    }

    /** Oscilloscopes put a setting's key among the names, and its value among the units. */
    private Stream<String> besideTheNames() {
        if (header.lines().size() != 2) {
            return Stream.empty();
        }
        Stretch units = header.lines().get(1);
        List<String> values = sheet.cells(units);
        return IntStream.range(0, units.width())
                .filter(column -> units.kind(column) == Kinds.NUMBER)
                .mapToObj(column -> header.heading(column).name() + ": " + values.get(column));
    }
}
