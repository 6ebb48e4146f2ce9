package io.github.tribolife.testkit;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Public measurements kept outside the repository, in the folder named by the property {@code tribolife.data}. */
public final class Measurements {
    private Measurements() {}

    /** Returns a file of that folder, or skips the calling test when no folder is named. */
    public static Path file(String relativePath) {
        String folder = System.getProperty("tribolife.data", "");
        assumeFalse(folder.isEmpty(), "needs public measurements: pass -Dtribolife.data=FOLDER");
        return Path.of(System.getProperty("tribolife.root", ""))
                .resolve(folder)
                .resolve(relativePath)
                .normalize();
    }

    /** Returns the cells of a plain comma-separated file, without its header. */
    public static List<List<String>> rows(String relativePath) {
        try {
            return Files.readAllLines(file(relativePath)).stream()
                    .skip(1)
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.strip().split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
