import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:|#)([^)#\"]+)");

    @TempDir
    Path scratch;

    @Test
    void everyJavaBlockRunsAndPrintsWhatThePageShows() throws IOException {
        Path data = Files.createDirectories(scratch.resolve("examples/data"));
        for (Path sample : filesIn("examples/data")) {
            Files.copy(sample, data.resolve(sample.getFileName()));
        }
        ExampleRun run = run(pages());
        assertThat(run.status()).as(run.output()).isZero();
        assertThat(run.output())
                .contains(pages().stream().map(page -> "ran " + page).toList());
    }

    @Test
    void aFaultyBlockIsCaught() throws IOException {
        Path throwing = Files.writeString(scratch.resolve("a.md"), "```java\nForce.ofNewtons(Double.NaN);\n```");
        Path misspelt = Files.writeString(scratch.resolve("b.md"), "```java\nForce.ofPounds(1);\n```");
        Path outdated =
                Files.writeString(scratch.resolve("c.md"), "```java\nSystem.out.println(1);\n```\n```text\n2\n```");
        assertThat(run(List.of(throwing, misspelt, outdated)).output())
                .contains("threw java.lang.IllegalArgumentException", "does not compile", "the page shows \"2\"")
                .doesNotContain("ran ");
    }

    @Test
    void everyLocalLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            LOCAL_LINK
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("linked from %s", page)
                            .exists());
        }
    }

    private ExampleRun run(List<Path> pages) {
        Stream<Path> files = Stream.concat(Stream.of(ExampleRun.ROOT.resolve("bin/imports.jsh")), pages.stream());
        return ExampleRun.in(scratch, List.of(), "ManualPages", files.toArray());
    }

    private static List<Path> pages() throws IOException {
        return Stream.concat(filesIn("").stream(), filesIn("docs").stream())
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ExampleRun.ROOT.resolve(folder))) {
            return files.sorted().toList();
        }
    }
}
