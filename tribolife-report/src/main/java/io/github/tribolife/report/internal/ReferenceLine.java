package io.github.tribolife.report.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A line right across the frame at one value of x or of y, with its name beside it. */
record ReferenceLine(Legend.Entry key, boolean vertical, double value) implements Mark {
    private static final int PLACES = 12;
    private static final double GAP = 4;

    @Override
    public void extend(Extent x, Extent y) {
        (vertical ? x : y).add(value);
    }

    @Override
    public void draw(PlotArea area) {
        Scale scale = vertical ? area.x() : area.y();
        if (scale.shows(value)) {
            Scale along = vertical ? area.y() : area.x();
            area.segment(
                    point(scale.pixel(value), along.startPixel()),
                    point(scale.pixel(value), along.endPixel()),
                    key.style());
        }
    }

    @Override
    public boolean label(PlotArea area) {
        Scale scale = vertical ? area.x() : area.y();
        if (!scale.shows(value)) {
            return true;
        }
        Rectangle2D frame = area.frame();
        double halfWidth = LabelPlacer.width(key.name()) / 2 + GAP;
        double halfHeight = LabelPlacer.HEIGHT / 2 + GAP;
        double first = vertical ? frame.getMinY() + halfHeight : frame.getMaxX() - halfWidth;
        double last = vertical ? frame.getMaxY() - halfHeight : frame.getMinX() + halfWidth;
        double aside = vertical ? halfWidth : -halfHeight;
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int place = 0; place <= PLACES; place++) {
            for (int side : new int[] {1, -1}) {
                Point2D centre = point(scale.pixel(value) + side * aside, first + (last - first) * place / PLACES);
                boxes.add(LabelPlacer.box(key.name(), centre.getX(), centre.getY()));
            }
        }
        return area.labels().place(key, boxes);
    }

    @Override
    public boolean labelsItself() {
        return true;
    }

    private Point2D point(double across, double along) {
        return vertical ? new Point2D.Double(across, along) : new Point2D.Double(along, across);
    }
}
