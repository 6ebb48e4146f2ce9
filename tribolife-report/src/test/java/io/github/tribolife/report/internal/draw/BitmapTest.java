package io.github.tribolife.report.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Files are read back by the JDK's own PNG decoder. */
class BitmapTest {
    private static final int SIZE = 40;

    @Property(seed = "31", tries = 60)
    void theInkInATriangleIsItsArea(@ForAll long seed) throws IOException {
        double[] c = new SplittableRandom(seed).doubles(6, 0, SIZE).toArray();
        Path2D triangle = new Path2D.Double();
        triangle.moveTo(c[0], c[1]);
        triangle.lineTo(c[2], c[3]);
        triangle.lineTo(c[4], c[5]);
        double area = Math.abs((c[2] - c[0]) * (c[5] - c[1]) - (c[4] - c[0]) * (c[3] - c[1])) / 2;
        // Each of at most 160 edge pixels is rounded to 1/255.
        assertThat(ink(triangle)).isCloseTo(area, within(160 * 0.5 / 255));
    }

    @Test
    void aShapeMayHangOverEveryEdge() throws IOException {
        assertThat(ink(new Rectangle2D.Double(-5, -5, 100, 15))).isEqualTo(10.0 * SIZE);
        assertThat(ink(new Rectangle2D.Double(30, 30, 100, 100))).isEqualTo(100);
    }

    @Test
    void anImageRunsThroughViridisAndIsClearWhereBlank() throws IOException {
        IndexedImage image = new IndexedImage(3, 1);
        image.raise(0, 0, 0);
        image.raise(1, 0, 1);
        image.raise(1, 0, 0.5);
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(image.toPng()));
        assertThat(read.getRGB(0, 0, 3, 1, null, 0, 3)).containsExactly(0xff440154, 0xfffde725, 0);
    }

    private static double ink(Shape shape) throws IOException {
        Bitmap bitmap = new Bitmap(SIZE, SIZE);
        bitmap.fill(shape, new AffineTransform(), 0xff000000);
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(bitmap.toPng(96)));
        return Arrays.stream(read.getRGB(0, 0, SIZE, SIZE, null, 0, SIZE))
                        .map(rgb -> 255 - (rgb & 0xff))
                        .sum()
                / 255.0;
    }
}
