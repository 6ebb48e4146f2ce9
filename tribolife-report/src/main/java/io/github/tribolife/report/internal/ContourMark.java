package io.github.tribolife.report.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;

/** The lines of one level of a grid, with its name written across them. */
record ContourMark(Legend.Entry key, List<List<Point2D>> lines) implements Mark {
    @Override
    public void extend(Extent x, Extent y) {
        lines.stream().flatMap(List::stream).forEach(point -> {
            x.add(point.getX());
            y.add(point.getY());
        });
    }

    @Override
    public void draw(PlotArea area) {
        area.stroke(pixels(area), key.style());
    }

    @Override
    public boolean label(PlotArea area) {
        Rectangle2D frame = area.frame();
        List<Rectangle2D> boxes = pixels(area).stream()
                .flatMap(List::stream)
                .filter(frame::contains)
                .sorted(Comparator.comparingDouble(point -> point.distance(frame.getCenterX(), frame.getCenterY())))
                .map(point -> LabelPlacer.box(key.name(), point.getX(), point.getY()))
                .toList();
        return boxes.isEmpty() || area.labels().place(key, boxes);
    }

    @Override
    public boolean labelsItself() {
        return true;
    }

    private List<List<Point2D>> pixels(PlotArea area) {
        return lines.stream()
                .map(line -> line.stream()
                        .map(point -> area.pixel(point.getX(), point.getY()))
                        .toList())
                .toList();
    }
}
