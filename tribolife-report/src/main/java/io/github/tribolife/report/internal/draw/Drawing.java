package io.github.tribolife.report.internal.draw;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What to paint on a white page, back to front. Lengths are CSS pixels from the top left corner and colours are ARGB.
 * Shapes arrive already clipped, so the SVG needs no ids and any number of them can share a page.
 */
public final class Drawing {
    /** One thing to paint. */
    public sealed interface Element permits Fill, Outline, Caption, Picture {}

    /** The inside of a shape. */
    public record Fill(Shape shape, int colour) implements Element {}

    /** The edge of a shape; the dashes are lengths on and off, and empty for a solid line. */
    public record Outline(Shape shape, int colour, double width, List<Double> dashes) implements Element {}

    /** One line of text centred in its box; upright text reads from the bottom to the top. */
    public record Caption(String text, Typeface face, Rectangle2D box, Anchor anchor, Direction direction)
            implements Element {
        /** Where the anchor meets the baseline. */
        Point2D origin() {
            double drop = 0.35 * face.size();
            return direction == Direction.LEVEL
                    ? new Point2D.Double(box.getMinX() + anchor.share() * box.getWidth(), box.getCenterY() + drop)
                    : new Point2D.Double(box.getCenterX() + drop, box.getMaxY() - anchor.share() * box.getHeight());
        }
    }

    /** An image stretched over a box. */
    public record Picture(Rectangle2D box, IndexedImage image) implements Element {}

    /** Which part of a text stays in place when the font is not the expected width. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        double share() {
            return switch (this) {
                case START -> 0;
                case MIDDLE -> 0.5;
                case END -> 1;
            };
        }
    }

    /** Which way a text runs. */
    public enum Direction {
        LEVEL,
        UPRIGHT
    }

    private final String title;
    private final int width;
    private final int height;
    private final List<Element> elements = new ArrayList<>();

    public Drawing(String title, int width, int height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    public String title() {
        return title;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public List<Element> elements() {
        return Collections.unmodifiableList(elements);
    }

    public void fill(Shape shape, int colour) {
        elements.add(new Fill(shape, colour));
    }

    public void outline(Shape shape, int colour, double lineWidth) {
        outline(shape, colour, lineWidth, List.of());
    }

    public void outline(Shape shape, int colour, double lineWidth, List<Double> dashes) {
        if (!shape.getPathIterator(null).isDone()) {
            elements.add(new Outline(shape, colour, lineWidth, dashes));
        }
    }

    public void picture(Rectangle2D box, IndexedImage image) {
        elements.add(new Picture(box, image));
    }

    /** Writes a line whose anchor is at x and whose middle is at y. */
    public void text(String text, Typeface face, double x, double y, Anchor anchor) {
        double length = face.width(text);
        var box = new Rectangle2D.Double(x - anchor.share() * length, y - face.size() / 2, length, face.size());
        caption(new Caption(text, face, box, anchor, Direction.LEVEL));
    }

    /** Writes lines one under another, from a top edge. */
    public void lines(List<String> lines, Typeface face, double x, double top, Anchor anchor) {
        for (int line = 0; line < lines.size(); line++) {
            text(lines.get(line), face, x, top + (line + 0.5) * face.lineHeight(), anchor);
        }
    }

    /** Writes a line upwards, with its middle at x and its anchor at y. */
    public void uprightText(String text, Typeface face, double x, double y, Anchor anchor) {
        double length = face.width(text);
        var box = new Rectangle2D.Double(x - face.size() / 2, y - (1 - anchor.share()) * length, face.size(), length);
        caption(new Caption(text, face, box, anchor, Direction.UPRIGHT));
    }

    private void caption(Caption caption) {
        if (!caption.text().isBlank()) {
            elements.add(caption);
        }
    }
}
