import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of a program in a JVM of its own; the output holds both streams. */
record ExampleRun(int status, String output) {
    static final Path ROOT = Path.of(System.getProperty("tribolife.root"));

    /** Runs from the repository's root. */
    static ExampleRun of(String mainClass, Object... arguments) {
        return in(ROOT, List.of(), mainClass, arguments);
    }

    static ExampleRun in(Path folder, List<String> jvmOptions, String mainClass, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // These runs are too short to repay the optimising compiler.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "--class-path",
                System.getProperty("java.class.path")));
        command.addAll(jvmOptions);
        command.add(mainClass);
        List.of(arguments).forEach(argument -> command.add(argument.toString()));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new ExampleRun(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
