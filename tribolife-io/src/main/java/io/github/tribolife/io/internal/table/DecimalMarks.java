package io.github.tribolife.io.internal.table;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.io.internal.text.Excerpts;
import io.github.tribolife.io.internal.text.Kinds;
import io.github.tribolife.io.internal.text.Marks;
import io.github.tribolife.io.internal.text.Sheet;
import io.github.tribolife.io.internal.text.Stretch;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Settles what the point or comma in {@code 1,234} means: by the user's word, the column, or else the other columns. */
final class DecimalMarks {
    private static final int SURE = Marks.POINT | Marks.COMMA;
    private static final String AMBIGUOUS =
            " may be a decimal mark or may group thousands; say which mark is decimal with TableReader.withDecimalMark";

    private final Sheet sheet;
    private final int stated;
    private final int shown;

    DecimalMarks(Sheet sheet, char stated, int shown) {
        this.sheet = sheet;
        this.stated = stated == 0 ? 0 : stated == '.' ? Marks.POINT : Marks.COMMA;
        this.shown = shown;
    }

    /** The marks in the columns that hold no text, where "1.2" would be a label rather than evidence. */
    static int shownBy(List<Stretch> rows) {
        int width = rows.stream().mapToInt(Stretch::width).max().orElse(0);
        int[] marks = new int[width];
        BitSet text = new BitSet();
        for (Stretch row : rows) {
            for (int column = 0; column < row.width(); column++) {
                marks[column] |= row.marks(column);
                text.set(column, text.get(column) || row.kind(column) == Kinds.TEXT);
            }
        }
        return IntStream.range(0, width)
                        .filter(column -> !text.get(column))
                        .map(column -> marks[column])
                        .reduce(0, (all, one) -> all | one)
                & SURE;
    }

    /** Corrects the numbers, which were all read as if their mark were decimal, or refuses them. */
    void settle(FileColumn column, int marks, double[] numbers, Consumer<Advisory> advise) {
        int own = marks & SURE;
        int decimal = stated != 0 ? stated : own != 0 ? own : shown;
        if (own == SURE && stated == 0) {
            int row = Math.max(first(column, Marks.POINT), first(column, Marks.COMMA));
            throw column.error(row, "the column mixes decimal points and decimal commas");
        }
        if (stated != 0 && (own & ~stated) != 0) {
            throw column.error(
                    first(column, own & ~stated),
                    "the decimal mark is a " + (stated == Marks.POINT ? "point" : "comma")
                            + ", so this is not a number");
        }
        if (decimal == 0 || decimal == SURE) {
            checkUnaided(column, marks);
            return;
        }
        int grouping = decimal == Marks.POINT ? Marks.COMMA_OR_GROUP : Marks.POINT_OR_GROUP;
        if ((marks & grouping) == 0) {
            return;
        }
        int[] cellMarks = column.cellMarks();
        for (int row = 0; row < numbers.length; row++) {
            if ((cellMarks[row] & grouping) != 0) {
                numbers[row] = Math.rint(1000 * numbers[row]);
            }
        }
        if (stated == 0) {
            int row = first(column, grouping);
            advise.accept(Excerpts.advisory(
                    sheet.file(),
                    Advisory.Kind.ASSUMPTION,
                    "read " + Excerpts.quote(column.texts().get(row)) + " on line " + column.line(row) + " as "
                            + Text.exact(numbers[row]) + ", since other numbers have a decimal "
                            + (decimal == Marks.POINT ? "point" : "comma")
                            + "; TableReader.withDecimalMark settles it"));
        }
    }

    private void checkUnaided(FileColumn column, int marks) {
        if ((marks & Marks.COMMA_OR_GROUP) != 0) {
            throw column.error(first(column, Marks.COMMA_OR_GROUP), "the comma" + AMBIGUOUS);
        }
        if ((marks & Marks.POINT_OR_GROUP) != 0 && pointsMayGroup(column, marks)) {
            throw column.error(first(column, Marks.POINT_OR_GROUP), "the point" + AMBIGUOUS);
        }
    }

    /**
     * A point is decimal unless something speaks against it: the semicolons of the countries that group with points, or 950
     * beside 1.200, which neither a fixed nor a shortest format would write.
     */
    private boolean pointsMayGroup(FileColumn column, int marks) {
        if (sheet.dialect().delimiter() == ';' || shown == SURE) {
            return true;
        }
        return sheet.dialect().delimiter() != ','
                && (marks & Marks.BARE) != 0
                && column.texts().stream().anyMatch(cell -> cell.endsWith("0") && cell.contains("."));
    }

    private static int first(FileColumn column, int marks) {
        int[] cellMarks = column.cellMarks();
        return IntStream.range(0, cellMarks.length)
                .filter(row -> (cellMarks[row] & marks) != 0)
                .findFirst()
                .orElse(0);
    }
}
