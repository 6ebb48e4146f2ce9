package io.github.tribolife.report.internal;

import io.github.tribolife.report.internal.draw.Drawing;
import java.awt.Shape;
import java.util.List;

/**
 * How a mark looks. The colours are Okabe and Ito's, which readers with any common colour blindness can tell apart.
 * Bands, bars and shaded ranges take a tint of the colour.
 */
public record Style(int rgb, double opacity, double weight, List<Double> dashes, Marker marker, boolean filled) {
    public static final Style BLUE = of(0x0072b2);
    public static final Style VERMILION = of(0xd55e00);
    public static final Style GREEN = of(0x009e73);
    public static final Style PURPLE = of(0xcc79a7);
    public static final Style ORANGE = of(0xe69f00);
    public static final Style SKY = of(0x56b4e9);
    public static final Style BLACK = of(0x1a1a1a);
    public static final Style GREY = of(0x808080);
    /** For lines and markers on a heat map. */
    public static final Style WHITE = of(0xffffff);

    private static final List<Style> COLOURS = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, BLACK);
    private static final List<List<Double>> DASHES =
            List.of(List.of(), List.of(7.0, 3.5), List.of(2.0, 2.5), List.of(8.0, 2.5, 2.0, 2.5), List.of(13.0, 3.0));
    private static final List<Marker> MARKERS =
            List.of(Marker.CIRCLE, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND, Marker.TRIANGLE_DOWN, Marker.STAR);
    private static final double LINE_WIDTH = 1.7;

    private static Style of(int rgb) {
        return new Style(rgb, 1, 1, List.of(), Marker.CIRCLE, true);
    }

    /** One of several series, from 0. Colour, dashes and marker all change, and no two of the first 35 look alike. */
    public static Style series(int index) {
        int rgb = COLOURS.get(index % COLOURS.size()).rgb;
        return new Style(rgb, 1, 1, DASHES.get(index % DASHES.size()), MARKERS.get(index % MARKERS.size()), true);
    }

    public Style solid() {
        return withDashes(0);
    }

    public Style dashed() {
        return withDashes(1);
    }

    public Style dotted() {
        return withDashes(2);
    }

    /** Finer lines and smaller markers. */
    public Style thin() {
        return new Style(rgb, opacity, 0.55, dashes, marker, filled);
    }

    /** Heavier lines and larger markers. */
    public Style thick() {
        return new Style(rgb, opacity, 1.45, dashes, marker, filled);
    }

    /** See-through, for clouds of points, bundles of lines and the outer of two bands. */
    public Style faint() {
        return withOpacity(0.45);
    }

    public Style withOpacity(double share) {
        return new Style(rgb, share, weight, dashes, marker, filled);
    }

    public Style withMarker(Marker shape) {
        return new Style(rgb, opacity, weight, dashes, shape, filled);
    }

    /** Markers in outline. */
    public Style hollow() {
        return new Style(rgb, opacity, weight, dashes, marker, false);
    }

    private Style withDashes(int pattern) {
        return new Style(rgb, opacity, weight, DASHES.get(pattern), marker, filled);
    }

    int tint(double strength) {
        return ((int) Math.round(255 * opacity * strength) << 24) | rgb;
    }

    double markerRadius() {
        return 3.3 * weight;
    }

    void stroke(Drawing drawing, Shape shape) {
        drawing.outline(shape, tint(1), LINE_WIDTH * weight, dashes);
    }

    void mark(Drawing drawing, double x, double y) {
        Shape shape = marker.at(x, y, markerRadius());
        drawing.fill(shape, filled ? tint(1) : WHITE.tint(opacity));
        if (!filled) {
            drawing.outline(shape, tint(1), 1.2);
        } else if (rgb == WHITE.rgb) {
            drawing.outline(shape, BLACK.tint(opacity), 0.8);
        }
    }
}
