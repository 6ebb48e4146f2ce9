package io.github.tribolife.core.internal;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Replaces a file whole or not at all, even across a power cut. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Writes a file's content, flushing what it wraps around the stream but leaving the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Creates missing folders, follows a link to its target, and keeps the permissions of a file it replaces. */
    public static void write(Path file, Content content) {
        if (Files.isDirectory(Checks.present("file", file))) {
            throw new IllegalArgumentException("cannot write " + file + ": it is a folder");
        }
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IllegalArgumentException("cannot write " + file + ": it is not a regular file");
            }
            Path draft = target.resolveSibling(".tribolife-" + UUID.randomUUID() + ".tmp");
            Path folder = draft.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                writeDurably(draft, content);
                copyPermissions(target, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ", which is left as it was: " + e, e);
        }
    }

    private static void writeDurably(Path draft, Content content) throws IOException {
        try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
            OutputStream buffered = new BufferedOutputStream(file);
            content.writeTo(buffered);
            buffered.flush();
            file.getFD().sync();
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }
}
