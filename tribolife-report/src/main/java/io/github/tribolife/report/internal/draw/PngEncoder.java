package io.github.tribolife.report.internal.draw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes PNG files. ImageIO would load AWT's native libraries, which an SVG with a heat map must do without. */
final class PngEncoder {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte TRUE_COLOUR = 2;
    private static final byte INDEXED_COLOUR = 3;
    private static final double METRES_PER_INCH = 0.0254;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final int height;

    private PngEncoder(int width, int height, byte colourType) {
        this.height = height;
        file.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(colourType)
                        .array());
    }

    static byte[] trueColour(int width, int height, byte[] pixels, int dotsPerInch) {
        PngEncoder png = new PngEncoder(width, height, TRUE_COLOUR);
        int perMetre = (int) Math.round(dotsPerInch / METRES_PER_INCH);
        png.chunk(
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put((byte) 1)
                        .array());
        return png.finish(pixels);
    }

    /** The palette's first entry is transparent. */
    static byte[] indexed(int width, int height, byte[] pixels, byte[] palette) {
        PngEncoder png = new PngEncoder(width, height, INDEXED_COLOUR);
        png.chunk("PLTE", palette);
        png.chunk("tRNS", new byte[1]);
        return png.finish(pixels);
    }

    private byte[] finish(byte[] pixels) {
        int rowLength = pixels.length / height;
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream rows = new DeflaterOutputStream(packed)) {
            for (int row = 0; row < height; row++) {
                rows.write(0); // no filter
                rows.write(pixels, row * rowLength, rowLength);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        chunk("IDAT", packed.toByteArray());
        chunk("IEND", new byte[0]);
        return file.toByteArray();
    }

    private void chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
