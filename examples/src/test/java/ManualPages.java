import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;

/**
 * Types the Java blocks of Markdown pages into JShell, one session a page, and prints a verdict on each page. A text
 * block right after a Java block must hold only lines that the Java block prints, or an ellipsis.
 */
final class ManualPages {
    private static final Pattern BLOCKS = Pattern.compile("(?ms)^```java\\n(.*?)^```$(?:\\s*^```text\\n(.*?)^```$)?");
    private static final List<String> JSHELL_IMPORTS = List.of(
            "io",
            "math",
            "net",
            "nio.file",
            "util",
            "util.concurrent",
            "util.function",
            "util.prefs",
            "util.regex",
            "util.stream");

    private ManualPages() {}

    /** Takes the launcher's imports file, then the pages. */
    public static void main(String[] files) throws IOException {
        PrintStream verdicts = System.out;
        String imports = JSHELL_IMPORTS.stream()
                        .map(name -> "import java." + name + ".*;\n")
                        .collect(Collectors.joining())
                + Files.readString(Path.of(files[0]));
        for (String page : List.of(files).subList(1, files.length)) {
            try (JShell shell = JShell.builder()
                    .executionEngine("local")
                    .compilerOptions("-proc:none")
                    .build()) {
                String code = imports;
                for (Matcher blocks = BLOCKS.matcher(Files.readString(Path.of(page))); blocks.find(); code = "") {
                    compare(blocks.group(2) == null ? "" : blocks.group(2), type(shell, code + blocks.group(1)));
                }
                verdicts.println("ran " + page);
            } catch (IllegalStateException e) {
                verdicts.println("failed " + page + ": " + e.getMessage());
            }
        }
    }

    /** Line by line, as JShell reads a paste, so a line that starts with a dot fails here as it would there. */
    private static String type(JShell shell, String code) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        String pending = "";
        for (String line : code.lines().toList()) {
            pending += line + "\n";
            for (CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(pending);
                    !pending.isBlank() && next.completeness().isComplete();
                    next = shell.sourceCodeAnalysis().analyzeCompletion(pending)) {
                shell.eval(next.source()).stream()
                        .filter(event -> event.causeSnippet() == null)
                        .forEach(event -> check(shell, event));
                pending = next.remaining();
            }
        }
        if (!pending.replaceAll("//.*", "").isBlank()) {
            throw new IllegalStateException("incomplete: " + pending);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    private static void check(JShell shell, SnippetEvent event) {
        String source = event.snippet().source().strip();
        if (event.exception() instanceof EvalException thrown) {
            throw new IllegalStateException(
                    source + " threw " + thrown.getExceptionClassName() + ": " + thrown.getMessage());
        }
        if (event.status() != Snippet.Status.VALID || event.exception() != null) {
            throw new IllegalStateException(source + " does not compile: "
                    + shell.diagnostics(event.snippet())
                            .map(fault -> fault.getMessage(Locale.ROOT))
                            .toList());
        }
    }

    private static void compare(String shown, String printed) {
        List<String> lines = printed.lines().map(String::strip).toList();
        for (String line : shown.lines().map(String::strip).toList()) {
            if (!line.isEmpty() && !line.equals("…") && !lines.contains(line)) {
                throw new IllegalStateException("the page shows \"" + line + "\", but the code prints\n" + printed);
            }
        }
    }
}
