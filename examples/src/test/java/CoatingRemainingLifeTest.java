import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoatingRemainingLifeTest {
    private static final String ROLLERS = "examples/data/coating-rollers-zhu-2016.csv";

    @Test
    void withoutAFileThePredictionNarrowsOnSimulatedRollers(@TempDir Path out) {
        ExampleRun run = ExampleRun.of("CoatingRemainingLife", "--out", out);
        assertThat(run.status()).as(run.output()).isZero();
        assertThat(run.output()).contains("Simulated", "power law growth, per unit rates", "Backtest to a wear of 100");
        double[] widths = run.output()
                .lines()
                .filter(row -> row.matches("( *[\\d.]+){5}"))
                .map(row -> row.strip().split(" +"))
                .mapToDouble(cells -> Double.parseDouble(cells[4]) - Double.parseDouble(cells[3]))
                .toArray();
        assertThat(widths).hasSize(8);
        assertThat(widths[7]).isLessThan(widths[0] / 2);
        assertThat(out.resolve("report.html")).content().contains("<svg");
        assertThat(out.resolve("fan.svg")).isNotEmptyFile();
    }

    @Test
    void aUsersFileIsAnalysed(@TempDir Path out) {
        ExampleRun run = ExampleRun.of("CoatingRemainingLife", ROLLERS, "--threshold", 100, "--unit", 2, "--out", out);
        assertThat(run.status()).as(run.output()).isZero();
        assertThat(run.output()).contains("3 units", "Life left of 2", "extrapolation", "No backtest");
    }

    @Test
    void aFileNeedsAThreshold() {
        ExampleRun run = ExampleRun.of("CoatingRemainingLife", ROLLERS);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.output()).contains("--threshold");
    }
}
