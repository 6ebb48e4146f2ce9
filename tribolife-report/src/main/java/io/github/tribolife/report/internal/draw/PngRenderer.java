package io.github.tribolife.report.internal.draw;

import io.github.tribolife.report.internal.draw.Drawing.Caption;
import io.github.tribolife.report.internal.draw.Drawing.Direction;
import io.github.tribolife.report.internal.draw.Drawing.Element;
import io.github.tribolife.report.internal.draw.Drawing.Fill;
import io.github.tribolife.report.internal.draw.Drawing.Outline;
import io.github.tribolife.report.internal.draw.Drawing.Picture;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/** A drawing as a PNG. Java2D supplies the outlines of strokes and letters, which it can do with no display. */
public final class PngRenderer {
    private static final int DOTS_PER_PIXEL = 3;
    private static final int PIXELS_PER_INCH = 96;
    /** Letters are taken large, so that hinting does not bend them. */
    private static final int GLYPH_SIZE = 200;
    /** The usual system fonts run larger than Helvetica. */
    private static final double GLYPH_SCALE = 0.95;

    private final AffineTransform toDots = AffineTransform.getScaleInstance(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
    private final Bitmap bitmap;

    private PngRenderer(Drawing drawing) {
        bitmap = new Bitmap(DOTS_PER_PIXEL * drawing.width(), DOTS_PER_PIXEL * drawing.height());
    }

    public static byte[] render(Drawing drawing) {
        PngRenderer renderer = new PngRenderer(drawing);
        drawing.elements().forEach(renderer::paint);
        return renderer.bitmap.toPng(DOTS_PER_PIXEL * PIXELS_PER_INCH);
    }

    private void paint(Element element) {
        if (element instanceof Fill fill) {
            bitmap.fill(fill.shape(), toDots, fill.colour());
        } else if (element instanceof Outline outline) {
            bitmap.fill(stroke(outline), toDots, outline.colour());
        } else if (element instanceof Caption caption) {
            bitmap.fill(letters(caption), toDots, caption.face().colour());
        } else if (element instanceof Picture picture) {
            stretch(
                    picture.image(),
                    toDots.createTransformedShape(picture.box()).getBounds());
        }
    }

    private void stretch(IndexedImage image, Rectangle box) {
        byte[] palette = IndexedImage.palette();
        for (int y = 0; y < box.height; y++) {
            for (int x = 0; x < box.width; x++) {
                int level = image.level(x * image.width() / box.width, y * image.height() / box.height);
                if (level > 0) {
                    bitmap.set(box.x + x, box.y + y, palette, level);
                }
            }
        }
    }

    private static Shape stroke(Outline outline) {
        float[] dashes = new float[outline.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = outline.dashes().get(i).floatValue();
        }
        return new BasicStroke(
                        (float) outline.width(),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        dashes.length == 0 ? null : dashes,
                        0)
                .createStrokedShape(outline.shape());
    }

    /** The text in the system's sans-serif, narrowed if that is wider than the layout allowed for. */
    private static Shape letters(Caption caption) {
        Path2D line = new Path2D.Double();
        double length = 0;
        for (TextRun run : TextRun.split(caption.text())) {
            GlyphVector glyphs = glyphs(run.text(), caption.face());
            double scale = caption.face().size() / GLYPH_SIZE * (run.raised() ? TextRun.RAISED_SIZE : 1);
            double rise = run.raised() ? TextRun.RISE * caption.face().size() : 0;
            line.append(
                    glyphs.getOutline().getPathIterator(new AffineTransform(scale, 0, 0, scale, length, -rise)), false);
            length += scale * glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
        }
        double squeeze = Math.min(GLYPH_SCALE, caption.face().width(caption.text()) / length);
        Point2D origin = caption.origin();
        AffineTransform place = AffineTransform.getTranslateInstance(origin.getX(), origin.getY());
        place.quadrantRotate(caption.direction() == Direction.UPRIGHT ? -1 : 0);
        place.scale(squeeze, GLYPH_SCALE);
        place.translate(-caption.anchor().share() * length, 0);
        return line.createTransformedShape(place);
    }

    private static GlyphVector glyphs(String text, Typeface face) {
        try {
            // Only the logical fonts can be had without asking the display for its font path.
            return new Font(Font.SANS_SERIF, face.isBold() ? Font.BOLD : Font.PLAIN, GLYPH_SIZE)
                    .createGlyphVector(new FontRenderContext(null, true, true), text);
        } catch (AWTError | InternalError | LinkageError | RuntimeException e) {
            throw new IllegalStateException(
                    "cannot draw a PNG, as Java finds no usable font: install fontconfig and a font such as DejaVu Sans, or save the plot as SVG, which needs neither",
                    e);
        }
    }
}
