package io.github.tribolife.report.internal;

import io.github.tribolife.report.internal.draw.Drawing.Anchor;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A tinted range of x, named in a strip above the frame. Over a heat map, a line at its start replaces the tint. */
record ShadeMark(Legend.Entry key, double from, double to) implements Mark {
    static final double STRIP_HEIGHT = 18;

    private static final double TINT = 0.1;
    private static final double NARROWEST = 1.5;

    @Override
    public void extend(Extent x, Extent y) {
        // It tints what the data shows, and may be endless.
    }

    @Override
    public void draw(PlotArea area) {
        if (!isVisible(area)) {
            return;
        }
        Rectangle2D strip = strip(area);
        Rectangle2D frame = area.frame();
        if (area.panel().heatMap().isEmpty()) {
            area.drawing()
                    .fill(
                            new Rectangle2D.Double(strip.getX(), frame.getY(), strip.getWidth(), frame.getHeight()),
                            key.style().tint(TINT));
        } else if (strip.getX() > frame.getX() + 1) {
            area.drawing()
                    .outline(
                            new Line2D.Double(strip.getX(), frame.getMinY(), strip.getX(), frame.getMaxY()),
                            Style.WHITE.tint(0.9),
                            1,
                            List.of(4.0, 3.0));
        }
        if (!key.name().isEmpty()) {
            area.drawing().fill(strip, key.style().tint(Legend.BLOCK_TINT));
        }
    }

    @Override
    public boolean label(PlotArea area) {
        if (!isVisible(area)) {
            return true;
        }
        Rectangle2D strip = strip(area);
        boolean overlapped = area.panel().marks().stream()
                .anyMatch(mark -> mark instanceof ShadeMark other
                        && !other.equals(this)
                        && !other.key.name().isEmpty()
                        && other.from < to
                        && other.to > from);
        if (overlapped || LabelPlacer.width(key.name()) > strip.getWidth()) {
            return false;
        }
        area.drawing().text(key.name(), LabelPlacer.FACE, strip.getCenterX(), strip.getCenterY(), Anchor.MIDDLE);
        return true;
    }

    @Override
    public boolean labelsItself() {
        return true;
    }

    @Override
    public boolean isBackground() {
        return true;
    }

    private boolean isVisible(PlotArea area) {
        return area.x().share(to) > 0 && area.x().share(from) <= 1 && to >= from;
    }

    private Rectangle2D strip(PlotArea area) {
        double left = Math.min(area.x().clampedPixel(from), area.frame().getMaxX() - NARROWEST);
        double width = Math.max(NARROWEST, area.x().clampedPixel(to) - left);
        return new Rectangle2D.Double(left, area.frame().getY() - STRIP_HEIGHT, width, STRIP_HEIGHT);
    }
}
