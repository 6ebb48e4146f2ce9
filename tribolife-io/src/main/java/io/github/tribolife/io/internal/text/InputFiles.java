package io.github.tribolife.io.internal.text;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Interrupts;
import io.github.tribolife.io.DataFileException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Opens files, and turns every failure into the library's own error. */
public final class InputFiles {
    /** Larger reads make the JDK keep a native buffer of the same size for each thread. */
    private static final int CHUNK = 1 << 18;

    private InputFiles() {}

    /** Work on an open file. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(SeekableByteChannel channel) throws IOException;
    }

    public static Path path(String file) {
        return Path.of(Checks.present("file", file));
    }

    public static String name(Path file) {
        return String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
    }

    public static <T> T read(Path file, Reading<T> reading) {
        Interrupts.check();
        if (!Files.isRegularFile(Checks.present("file", file))) {
            String problem = Files.exists(file) ? "it is not a regular file" : "there is no such file or folder";
            throw new DataFileException(file, Files.isDirectory(file) ? "it is a folder, not a file" : problem);
        }
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return reading.from(channel);
        } catch (IOException e) {
            throw unreadable(
                    file,
                    e instanceof AccessDeniedException ? "permission is denied" : "it cannot be read (" + e + ")",
                    e);
        }
    }

    /** The first bytes, or all when there are fewer. */
    public static byte[] head(Path file, int count) {
        return read(file, channel -> bytes(channel, 0, (int) Math.min(count, channel.size())));
    }

    public static byte[] bytes(SeekableByteChannel channel, long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        fill(channel, position, bytes, count);
        return bytes;
    }

    public static void fill(SeekableByteChannel channel, long position, byte[] bytes, int count) throws IOException {
        channel.position(position);
        for (int done = 0; done < count; ) {
            int read = channel.read(ByteBuffer.wrap(bytes, done, Math.min(CHUNK, count - done)));
            if (read < 0) {
                throw new EOFException("it has become shorter since it was opened");
            }
            done += read;
        }
    }

    /** Whether the bytes at an offset spell a mark, one byte to a character. */
    public static boolean holds(byte[] bytes, int offset, String mark) {
        return bytes.length >= offset + mark.length()
                && mark.equals(new String(bytes, offset, mark.length(), StandardCharsets.ISO_8859_1));
    }

    /** An interrupt closes a channel, so it is looked for first. */
    public static DataFileException unreadable(Path file, String problem, Exception cause) {
        Interrupts.check();
        DataFileException error = new DataFileException(file, problem);
        error.initCause(cause);
        return error;
    }
}
