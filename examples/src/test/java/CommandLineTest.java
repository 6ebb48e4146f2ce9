import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tribolife.examples.CommandLine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CommandLineTest {
    private static final String USAGE = "usage: Demo [FILE] [--out DIR] [--full-scale G]";

    @Test
    void optionsAndTheFileComeInAnyOrder() {
        CommandLine line = CommandLine.parse(USAGE, "--full-scale", "32.768", "run.wav");
        assertThat(line.file()).contains(Path.of("run.wav"));
        assertThat(line.number("--full-scale")).hasValue(32.768);
        assertThat(line.outputFolder("demo")).isEqualTo(Path.of("tribolife-out", "demo"));
    }

    @Test
    void aMistypedOptionIsNeverIgnored() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CommandLine.parse(USAGE, "--full", "1"))
                .withMessageContainingAll("--full", USAGE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CommandLine.parse(USAGE, "--out"))
                .withMessage("--out needs a value");
    }
}
