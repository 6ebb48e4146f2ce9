package io.github.tribolife.report.internal;

import io.github.tribolife.report.internal.draw.Drawing;
import io.github.tribolife.report.internal.draw.Drawing.Anchor;
import io.github.tribolife.report.internal.draw.Typeface;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The key above a frame, where it can cover nothing. Marks of one name share an entry. */
final class Legend {
    static final double BAND_TINT = 0.24;
    static final double BLOCK_TINT = 0.35;
    static final double ROW_HEIGHT = 17;

    private static final Typeface FACE = Typeface.LABEL;
    private static final double GLYPH_WIDTH = 26;
    private static final double NAME_OFFSET = GLYPH_WIDTH + 5;
    private static final double GAP = 14;
    private static final double NARROWEST_COLUMN = 120;

    /** The small picture beside a name. */
    enum Glyph {
        LINE,
        MARKER,
        BAND,
        BLOCK,
        UPRIGHT_BAR,
        LEVEL_BAR
    }

    /** A mark's name, empty for none, and its look. */
    record Entry(String name, Glyph glyph, Style style) {}

    private final Map<String, List<Entry>> entries;
    private final List<String> names;
    private final List<Double> columnWidths;

    Legend(List<Entry> keys, double width, int mostRows) {
        entries = keys.stream()
                .distinct()
                .collect(Collectors.groupingBy(Entry::name, LinkedHashMap::new, Collectors.toList()));
        names = new ArrayList<>(entries.keySet());
        int mostColumns = Math.max(1, (int) (width / NARROWEST_COLUMN));
        int columns = Math.min(names.size(), (int) (width / (NAME_OFFSET + GAP)));
        while (columns > 1 && sum(naturalWidths(columns)) > width + GAP) {
            columns--;
        }
        if (columns * mostRows < names.size()) {
            columns = Math.max(columns, Math.min(mostColumns, (names.size() + mostRows - 1) / mostRows));
        }
        if (columns * mostRows < names.size()) {
            List<String> dropped = names.subList(columns * mostRows - 1, names.size());
            String summary = "and " + dropped.size() + " more";
            dropped.clear();
            names.add(summary);
        }
        List<Double> natural = naturalWidths(columns);
        double even = (width + GAP) / Math.max(1, columns);
        columnWidths = sum(natural) <= width + GAP
                ? natural
                : natural.stream().map(unused -> even).toList();
    }

    int rowCount() {
        return names.isEmpty() ? 0 : (names.size() + columnWidths.size() - 1) / columnWidths.size();
    }

    double height() {
        return names.isEmpty() ? 0 : rowCount() * ROW_HEIGHT + 5;
    }

    void draw(Drawing drawing, double left, double top) {
        for (int i = 0; i < names.size(); i++) {
            int column = i % columnWidths.size();
            int row = i / columnWidths.size();
            double x = left + sum(columnWidths.subList(0, column));
            double y = top + (row + 0.5) * ROW_HEIGHT;
            entries.getOrDefault(names.get(i), List.of()).forEach(entry -> drawGlyph(drawing, entry, x, y));
            double room = columnWidths.get(column) - NAME_OFFSET - GAP + 0.01;
            drawing.text(FACE.shorten(names.get(i), room), FACE, x + NAME_OFFSET, y, Anchor.START);
        }
    }

    private List<Double> naturalWidths(int columns) {
        return IntStream.range(0, columns)
                .mapToObj(column -> NAME_OFFSET
                        + GAP
                        + IntStream.iterate(column, i -> i < names.size(), i -> i + columns)
                                .mapToDouble(i -> FACE.width(names.get(i)))
                                .max()
                                .orElse(0))
                .toList();
    }

    private static double sum(List<Double> widths) {
        return widths.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static void drawGlyph(Drawing drawing, Entry entry, double left, double y) {
        Style style = entry.style();
        double middle = left + GLYPH_WIDTH / 2;
        Rectangle2D patch = new Rectangle2D.Double(left, y - 6, GLYPH_WIDTH, 12);
        if (style.rgb() == Style.WHITE.rgb() && entry.glyph() != Glyph.MARKER) {
            drawing.fill(patch, Style.GREY.tint(1));
        }
        switch (entry.glyph()) {
            case LINE -> style.stroke(drawing, new Line2D.Double(left, y, left + GLYPH_WIDTH, y));
            case MARKER -> style.mark(drawing, middle, y);
            case BAND -> drawing.fill(patch, style.tint(BAND_TINT));
            case BLOCK -> drawing.fill(patch, style.tint(BLOCK_TINT));
            case UPRIGHT_BAR ->
                drawBar(drawing, entry, new Point2D.Double(middle, y - 6), new Point2D.Double(middle, y + 6));
            case LEVEL_BAR ->
                drawBar(drawing, entry, new Point2D.Double(left + 2, y), new Point2D.Double(left + GLYPH_WIDTH - 2, y));
        }
    }

    private static void drawBar(Drawing drawing, Entry entry, Point2D start, Point2D end) {
        ErrorBarMark.withCaps(start, end, entry.glyph())
                .forEach(line -> entry.style().stroke(drawing, new Line2D.Double(line.get(0), line.get(1))));
    }
}
