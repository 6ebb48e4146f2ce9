package io.github.tribolife.io.internal.text;

import io.github.tribolife.core.internal.Interrupts;
import io.github.tribolife.io.DataFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A whole file cut into cells. Numbers are kept; text is cut again from the source when it is asked for. */
public final class Sheet {
    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;

    /** A generous size of a stretch, for refusing a file of millions of unlike lines in time. */
    private static final int STRETCH_BYTES = 160;

    private final Source source;
    private final Dialect dialect;
    private final List<Stretch> stretches = new ArrayList<>();
    private final Map<String, String> knownKinds = new HashMap<>();

    /** Pages rather than one array, so that growing never copies. */
    private double[][] pages = new double[1][];

    private int numberCount;

    private Sheet(Source source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
    }

    /** Cuts a source; a new stretch starts at each of the given lines. */
    public static Sheet scan(Source source, Dialect dialect, int... breaks) {
        Sheet sheet = new Sheet(source, dialect);
        Cursor cursor = Cursor.atStart(source, dialect);
        boolean more = cursor.next();
        while (more) {
            int line = cursor.line();
            int limit =
                    Arrays.stream(breaks).filter(start -> start > line).min().orElse(Integer.MAX_VALUE);
            more = sheet.readStretch(cursor, limit);
        }
        return sheet;
    }

    public Source source() {
        return source;
    }

    public Path file() {
        return source.file();
    }

    public Dialect dialect() {
        return dialect;
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    /** A cursor before a stretch's first line. */
    public Cursor cursor(Stretch stretch) {
        return new Cursor(source, dialect, stretch.offset, stretch.line());
    }

    /** The cells of a stretch's first line. */
    public List<String> cells(Stretch stretch) {
        Cursor cursor = cursor(stretch);
        cursor.next();
        return cursor.texts();
    }

    /** A stretch's first line, as written. */
    public String text(Stretch stretch) {
        return source.lineAt(stretch.offset);
    }

    /** Whether the stretch is one line, with which the file stops short of a line end. */
    public boolean isUnfinished(Stretch stretch) {
        return source.endOfLine(stretch.offset) == source.bytes.length;
    }

    /** Copies the numbers of one column from a stretch's first lines, or NaN where it has none. */
    public void copyNumbers(Stretch stretch, int column, double[] target, int offset, int count) {
        if (stretch.kind(column) != Kinds.NUMBER) {
            Arrays.fill(target, offset, offset + count, Double.NaN);
            return;
        }
        int stride = stretch.count(Kinds.NUMBER, stretch.width());
        int index = stretch.firstNumber + stretch.count(Kinds.NUMBER, column);
        for (int row = 0; row < count; row++, index += stride) {
            target[offset + row] = pages[index >>> PAGE_BITS][index & (PAGE - 1)];
        }
    }

    public DataFileException error(Stretch stretch, int column, String problem) {
        return new DataFileException(file(), stretch.line(), column, text(stretch), problem);
    }

    /** Takes the cursor's line and those like it, and returns whether the cursor stands on a further line. */
    private boolean readStretch(Cursor cursor, int limit) {
        char[] kinds = new char[cursor.cellCount()];
        for (int column = 0; column < kinds.length; column++) {
            kinds[column] = cursor.kind(column);
        }
        Stretch stretch = new Stretch(cursor, knownKinds.computeIfAbsent(new String(kinds), key -> key), numberCount);
        stretches.add(stretch);
        if (stretches.size() % PAGE == 0) {
            checkResources();
        }
        boolean alone = stretch.beginsWithText() || stretch.spansLines();
        while (true) {
            keepLine(cursor, kinds, stretch);
            if (!cursor.next()) {
                return false;
            }
            if (alone || cursor.line() >= limit || !continues(cursor, kinds)) {
                return true;
            }
        }
    }

    private void keepLine(Cursor cursor, char[] kinds, Stretch stretch) {
        for (int column = 0; column < kinds.length; column++) {
            if (kinds[column] == Kinds.NUMBER) {
                if ((numberCount & (PAGE - 1)) == 0) {
                    addPage();
                }
                pages[numberCount >>> PAGE_BITS][numberCount & (PAGE - 1)] = cursor.value(column);
                numberCount++;
                stretch.marks[column] |= (byte) cursor.marks(column);
            }
        }
        stretch.count++;
    }

    private static boolean continues(Cursor cursor, char[] kinds) {
        if (cursor.cellCount() != kinds.length || cursor.spansLines()) {
            return false;
        }
        for (int column = 0; column < kinds.length; column++) {
            if (cursor.kind(column) != kinds[column]) {
                return false;
            }
        }
        return true;
    }

    private void addPage() {
        checkResources();
        int page = numberCount >>> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        pages[page] = new double[PAGE];
    }

    private void checkResources() {
        Interrupts.check();
        long held = source.bytes.length + (long) Double.BYTES * numberCount + (long) STRETCH_BYTES * stretches.size();
        Limits.checkHeap(file(), held + held / 2);
    }
}
