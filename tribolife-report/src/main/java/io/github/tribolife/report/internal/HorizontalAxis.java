package io.github.tribolife.report.internal;

import io.github.tribolife.report.internal.Ticks.Tick;
import io.github.tribolife.report.internal.draw.Drawing;
import io.github.tribolife.report.internal.draw.Drawing.Anchor;
import io.github.tribolife.report.internal.draw.Typeface;
import java.awt.geom.Line2D;
import java.util.List;

/** The ticks and the label of an x axis. Names of categories wrap, or stand upright where they would not fit whole. */
final class HorizontalAxis {
    private static final Typeface FACE = Typeface.LABEL;
    private static final double TICK_ROOM = 6;
    private static final double PITCH = 56;
    private static final double ROOMY_SLOT = 90;
    private static final int NAME_LINES = 3;

    private final Scale scale;
    private final List<Tick> ticks;
    private final List<String> label;
    private final double slot;
    private final double longestUpright;
    private final boolean upright;

    HorizontalAxis(Scale scale, double longestUpright) {
        this.scale = scale;
        this.longestUpright = longestUpright;
        boolean names = scale.axis().kind() == Axis.Kind.CATEGORY;
        this.ticks = new Ticks(scale, text -> FACE.width(text) + 13, PITCH).choose();
        this.label = Typeface.AXIS.wrap(scale.axis().label(), scale.length(), 2);
        this.slot =
                names ? Math.min(scale.length(), scale.length() / (scale.high() - scale.low())) - 6 : Double.MAX_VALUE;
        this.upright = slot < ROOMY_SLOT
                && ticks.stream()
                        .flatMap(tick -> lines(tick).stream())
                        .anyMatch(line -> line.isEmpty() || line.contains("…"));
    }

    Scale scale() {
        return scale;
    }

    List<Tick> ticks() {
        return ticks;
    }

    double height() {
        return ticksHeight() + 3 + label.size() * Typeface.AXIS.lineHeight();
    }

    /** How far a tick's label reaches beyond the start (−1) or the end (1) of the axis. */
    double overhang(int side) {
        double end = side < 0 ? scale.startPixel() : scale.endPixel();
        return ticks.stream()
                .mapToDouble(tick -> side * (scale.pixel(tick.value()) - end)
                        + (upright
                                        ? FACE.size()
                                        : lines(tick).stream()
                                                .mapToDouble(FACE::width)
                                                .max()
                                                .orElse(0))
                                / 2)
                .max()
                .orElse(0);
    }

    void drawTicks(Drawing drawing, double y) {
        ticks.forEach(tick -> drawTick(drawing, tick.value(), y, PanelLayout.TICK_LENGTH));
        Ticks.minor(scale).forEach(value -> drawTick(drawing, value, y, PanelLayout.TICK_LENGTH / 2));
    }

    void drawLabels(Drawing drawing, double y) {
        for (Tick tick : ticks) {
            double x = scale.pixel(tick.value());
            if (upright) {
                drawing.uprightText(uprightName(tick), FACE, x, y + TICK_ROOM + 2, Anchor.END);
            } else {
                drawing.lines(lines(tick), FACE, x, y + TICK_ROOM + 1, Anchor.MIDDLE);
            }
        }
        drawing.lines(
                label,
                Typeface.AXIS,
                (scale.startPixel() + scale.endPixel()) / 2,
                y + ticksHeight() + 3,
                Anchor.MIDDLE);
    }

    private void drawTick(Drawing drawing, double value, double y, double length) {
        PanelLayout.rule(drawing, new Line2D.Double(scale.pixel(value), y, scale.pixel(value), y + length));
    }

    private double ticksHeight() {
        return TICK_ROOM
                + 2
                + ticks.stream()
                        .mapToDouble(tick -> upright
                                ? FACE.width(uprightName(tick))
                                : lines(tick).size() * FACE.lineHeight())
                        .max()
                        .orElse(0);
    }

    private List<String> lines(Tick tick) {
        return FACE.wrap(tick.label(), slot, NAME_LINES);
    }

    private String uprightName(Tick tick) {
        return FACE.shorten(tick.label(), longestUpright);
    }
}
