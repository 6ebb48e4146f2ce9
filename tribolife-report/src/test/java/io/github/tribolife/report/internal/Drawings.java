package io.github.tribolife.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.report.internal.draw.Drawing;
import io.github.tribolife.report.internal.draw.Drawing.Caption;
import io.github.tribolife.report.internal.draw.Drawing.Fill;
import io.github.tribolife.report.internal.draw.Drawing.Outline;
import io.github.tribolife.report.internal.draw.Drawing.Picture;
import io.github.tribolife.report.internal.draw.IndexedImage;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a drawing back, as a reader of the plot would. */
public final class Drawings {
    private Drawings() {}

    static Drawing of(Chart... charts) {
        return Figure.of("", List.of(charts)).draw();
    }

    public static List<String> texts(Drawing drawing) {
        return all(drawing, Caption.class).map(Caption::text).toList();
    }

    public static Rectangle2D boxOf(Drawing drawing, String text) {
        return all(drawing, Caption.class)
                .filter(caption -> caption.text().equals(text))
                .findFirst()
                .orElseThrow()
                .box();
    }

    /** The frame of the top chart. */
    public static Rectangle2D frame(Drawing drawing) {
        return all(drawing, Outline.class)
                .map(Outline::shape)
                .filter(shape -> shape instanceof Rectangle2D box && box.getWidth() > 20)
                .findFirst()
                .orElseThrow()
                .getBounds2D();
    }

    /** The first heat map. */
    public static IndexedImage image(Drawing drawing) {
        return all(drawing, Picture.class).findFirst().orElseThrow().image();
    }

    /** The unbroken pieces of the lines in one colour. */
    public static List<List<Point2D>> lines(Drawing drawing, Style style) {
        List<List<Point2D>> pieces = new ArrayList<>();
        double[] point = new double[6];
        all(drawing, Outline.class)
                .filter(line -> line.colour() == style.tint(1))
                .forEach(line -> {
                    for (PathIterator path = line.shape().getPathIterator(null); !path.isDone(); path.next()) {
                        if (path.currentSegment(point) == PathIterator.SEG_MOVETO) {
                            pieces.add(new ArrayList<>());
                        }
                        pieces.get(pieces.size() - 1).add(new Point2D.Double(point[0], point[1]));
                    }
                });
        return pieces;
    }

    public static List<Shape> fills(Drawing drawing, Style style) {
        return all(drawing, Fill.class)
                .filter(fill -> (fill.colour() & 0xffffff) == style.rgb())
                .map(Fill::shape)
                .toList();
    }

    /** No text touches another, and nothing leaves the page. */
    public static void assertLegible(Drawing drawing) {
        Rectangle2D page = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        List<Caption> captions = all(drawing, Caption.class).toList();
        for (int i = 0; i < captions.size(); i++) {
            Caption caption = captions.get(i);
            assertThat(page.contains(caption.box()))
                    .as("%s is on the page", caption)
                    .isTrue();
            assertThat(captions.subList(0, i))
                    .as("texts under %s", caption)
                    .noneMatch(other -> other.box().intersects(caption.box()));
        }
        assertThat(Stream.concat(
                                all(drawing, Fill.class).map(Fill::shape),
                                all(drawing, Outline.class).map(Outline::shape))
                        .map(Shape::getBounds2D))
                .allMatch(box ->
                        page.contains(box.getMinX(), box.getMinY()) && page.contains(box.getMaxX(), box.getMaxY()));
    }

    private static <T> Stream<T> all(Drawing drawing, Class<T> kind) {
        return drawing.elements().stream().filter(kind::isInstance).map(kind::cast);
    }
}
