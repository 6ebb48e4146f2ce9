package io.github.tribolife.report.internal;

import io.github.tribolife.report.internal.Ticks.Tick;
import io.github.tribolife.report.internal.draw.Drawing;
import io.github.tribolife.report.internal.draw.Drawing.Anchor;
import io.github.tribolife.report.internal.draw.Typeface;
import java.awt.geom.Line2D;
import java.util.List;

/** The ticks and the label of a y axis or a colour bar. */
final class VerticalAxis {
    private static final double TICK_ROOM = 8;
    private static final double PITCH = 28;

    private final Scale scale;
    private final List<Tick> ticks;
    private final List<String> label;

    VerticalAxis(Scale scale, double pageWidth) {
        this.scale = scale;
        boolean names = scale.axis().kind() == Axis.Kind.CATEGORY;
        this.ticks = new Ticks(scale, text -> Typeface.LABEL.lineHeight() + (names ? -2 : 1), PITCH)
                .choose().stream()
                        .map(tick -> names
                                ? new Tick(tick.value(), Typeface.LABEL.shorten(tick.label(), 0.3 * pageWidth))
                                : tick)
                        .toList();
        this.label = Typeface.AXIS.wrap(scale.axis().label(), scale.length() + 10, pageWidth < 480 ? 2 : 3);
    }

    Scale scale() {
        return scale;
    }

    List<Tick> ticks() {
        return ticks;
    }

    double width() {
        double widest = ticks.stream()
                .mapToDouble(tick -> Typeface.LABEL.width(tick.label()))
                .max()
                .orElse(0);
        return TICK_ROOM + widest + 6 + labelWidth();
    }

    double labelWidth() {
        return label.size() * Typeface.AXIS.lineHeight();
    }

    /** Draws the ticks from a line, outwards to the left (−1) or the right (1). */
    void drawTicks(Drawing drawing, double x, int outwards) {
        for (Tick tick : ticks) {
            double y = scale.pixel(tick.value());
            PanelLayout.rule(drawing, new Line2D.Double(x, y, x + outwards * PanelLayout.TICK_LENGTH, y));
            drawing.text(
                    tick.label(),
                    Typeface.LABEL,
                    x + outwards * TICK_ROOM,
                    y,
                    outwards < 0 ? Anchor.END : Anchor.START);
        }
        for (double value : Ticks.minor(scale)) {
            double y = scale.pixel(value);
            PanelLayout.rule(drawing, new Line2D.Double(x, y, x + outwards * PanelLayout.TICK_LENGTH / 2, y));
        }
    }

    void drawLabel(Drawing drawing, double left) {
        double middle = (scale.startPixel() + scale.endPixel()) / 2;
        for (int line = 0; line < label.size(); line++) {
            drawing.uprightText(
                    label.get(line),
                    Typeface.AXIS,
                    left + (line + 0.5) * Typeface.AXIS.lineHeight(),
                    middle,
                    Anchor.MIDDLE);
        }
    }
}
