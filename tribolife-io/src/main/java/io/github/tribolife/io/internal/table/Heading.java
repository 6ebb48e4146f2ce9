package io.github.tribolife.io.internal.table;

import io.github.tribolife.core.internal.Text;
import io.github.tribolife.io.internal.text.Units;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's name and unit. */
record Heading(String name, String unit) {
    static final Heading NONE = new Heading("", "");

    private static final Pattern SPACING = Pattern.compile("\\s+");
    /** {@code Y[0]} is an element of an array, whereas {@code Ratio [1]} has a unit. */
    private static final Pattern INDEXED = Pattern.compile("[^\\s\\[]++\\[\\d++]");

    private static final Pattern UNIT_AFTER_MARK = Pattern.compile("([^/,]*[^/, ]) ?(?:/|,| in ) ?(.+)");

    /** Splits {@code Load (N)}, {@code Load [N]} and, for a known unit, {@code Load / N} and {@code Load, N}. */
    static Heading parse(String cell) {
        String text = SPACING.matcher(cell.replace("（", " (").replace('）', ')'))
                .replaceAll(" ")
                .strip();
        int open = openingBracket(text);
        if (open > 0 && text.indexOf(": ", open) < 0 && !INDEXED.matcher(text).matches()) {
            return new Heading(
                    text.substring(0, open).strip(),
                    text.substring(open + 1, text.length() - 1).strip());
        }
        Matcher parts = UNIT_AFTER_MARK.matcher(text);
        if (text.length() < 200 && parts.matches() && Units.isUnit(parts.group(2)) && !endsWithUnit(text)) {
            return new Heading(parts.group(1), parts.group(2));
        }
        return new Heading(text, "");
    }

    /** The inverse of {@link #toString()}, changing no character. */
    static Heading parseExactly(String cell) {
        int open = openingBracket(cell);
        Heading split =
                open < 1 ? NONE : new Heading(cell.substring(0, open - 1), cell.substring(open + 1, cell.length() - 1));
        return split.toString().equals(cell) ? split : new Heading(cell, "");
    }

    /** With a unit from elsewhere, brackets in the cell are part of the name, unless they repeat that unit. */
    static Heading parse(String cell, String unitCell) {
        Heading own = parse(cell);
        String unit = Units.withoutBrackets(unitCell);
        return unit.isEmpty() || unit.equals(own.unit) || (unit.equals("-") && !own.unit.isEmpty())
                ? own
                : new Heading(own.toString(), unit);
    }

    @Override
    public String toString() {
        return Text.heading(name, unit);
    }

    /** In {@code speed m/s} the stroke belongs to the unit. */
    private static boolean endsWithUnit(String text) {
        String last = text.substring(Math.max(text.lastIndexOf(' '), text.lastIndexOf('_')) + 1);
        return last.length() < text.length()
                && last.contains("/")
                && Units.isUnit(last)
                && !text.contains(", ")
                && !text.contains(" in ")
                && !text.contains(" / ");
    }

    private static int openingBracket(String text) {
        char close = text.endsWith("]") ? ']' : ')';
        char open = close == ']' ? '[' : '(';
        int depth = 0;
        for (int at = text.length() - 1; at >= 0; at--) {
            depth += text.charAt(at) == close ? 1 : text.charAt(at) == open ? -1 : 0;
            if (depth <= 0) {
                return text.charAt(at) == open && depth == 0 ? at : -1;
            }
        }
        return -1;
    }
}
