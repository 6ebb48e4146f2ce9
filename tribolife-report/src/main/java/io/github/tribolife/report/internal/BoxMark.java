package io.github.tribolife.report.internal;

import java.awt.geom.Point2D;
import java.util.List;

/** A box from the lower to the upper quartile, with the median across it and a whisker at each end. */
record BoxMark(Legend.Entry key, double position, Chart.FiveNumbers numbers) implements Mark {
    private static final double HALF_WIDTH = 0.28;
    private static final double WIDEST_HALF_PIXELS = 36;

    @Override
    public void extend(Extent x, Extent y) {
        x.addFlush(position - 0.5);
        x.addFlush(position + 0.5);
        y.add(numbers.lowerWhisker());
        y.add(numbers.upperWhisker());
    }

    @Override
    public void draw(PlotArea area) {
        double pixelsPerUnit = Math.abs(area.x().pixel(position + 1) - area.x().pixel(position));
        double half = Math.min(HALF_WIDTH, WIDEST_HALF_PIXELS / pixelsPerUnit);
        Style style = key.style().solid();
        area.block(position - half, position + half, numbers.lowerQuartile(), numbers.upperQuartile(), style);
        area.stroke(
                List.of(
                        List.of(
                                area.pixel(position, numbers.lowerWhisker()),
                                area.pixel(position, numbers.lowerQuartile())),
                        List.of(
                                area.pixel(position, numbers.upperQuartile()),
                                area.pixel(position, numbers.upperWhisker())),
                        across(area, numbers.lowerWhisker(), half / 2),
                        across(area, numbers.upperWhisker(), half / 2)),
                style.thin());
        area.stroke(List.of(across(area, numbers.median(), half)), style.thick());
    }

    private List<Point2D> across(PlotArea area, double value, double half) {
        return List.of(area.pixel(position - half, value), area.pixel(position + half, value));
    }
}
