import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.io.DataFiles;
import io.github.tribolife.signal.SimulatedBearing;
import io.github.tribolife.testkit.Measurements;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RigCampaignTest {
    @TempDir
    Path out;

    @Test
    void simulatesFiveBearingsAndSaysSo() {
        ExampleRun run = ExampleRun.of("RigCampaign", "--out", out);
        assertThat(run.status()).as(run.output()).isZero();
        // The example gives bearing 2 a life of 54 h, and bearing 5 one beyond the end of the test.
        assertThat(run.output())
                .contains("Five simulated bearings", "4 of 5 failed", "100 %")
                .containsPattern("Bearing 2 +1\\d +4\\d +54 +[5-8] ");
        assertThat(out.resolve("overview.png")).isNotEmptyFile();
        assertThat(out.resolve("survival.png")).isNotEmptyFile();
        assertThat(out.resolve("report.html")).content(StandardCharsets.UTF_8).contains("Phases and warning times");
    }

    @Test
    void analysesAFolderOfTextBursts(@TempDir Path bursts) throws IOException {
        var campaign = SimulatedBearing.ironLike()
                .withLife(Duration.ofHours(36))
                .withBurstLength(Duration.ofMillis(300))
                .campaign();
        for (int hour = 0; hour < campaign.burstCount(); hour++) {
            double[] samples = campaign.burst(hour).signal().samples();
            Files.write(
                    bursts.resolve("burst_" + hour + ".txt"),
                    Arrays.stream(samples).mapToObj(Double::toString).toList());
        }
        ExampleRun run = ExampleRun.of("RigCampaign", bursts, "--rate", 20_000, "--spacing", 3600, "--out", out);
        assertThat(run.status()).as(run.output()).isZero();
        // Critical running starts 8 h before the end.
        assertThat(DataFiles.table(out.resolve("states.csv")).texts("state").indexOf("critical"))
                .isBetween(28, 32);
    }

    @Test
    void findsTheFaultInARealRecording() {
        Path recording = Measurements.file("vibration/ims2_bearing1.wav");
        ExampleRun run = ExampleRun.of(
                "RigCampaign",
                recording,
                "--burst-length",
                20_480,
                "--spacing",
                600,
                "--full-scale",
                32.768,
                "--out",
                out);
        assertThat(run.status()).as(run.output()).isZero();
        // The model-labelled window of docs/validation.md.
        assertThat(DataFiles.table(out.resolve("states.csv")).texts("state").indexOf("critical"))
                .isBetween(520, 710);
    }

    @Test
    void asksForWhatARecordingDoesNotSay() throws IOException {
        ExampleRun run = ExampleRun.of("RigCampaign", Files.writeString(out.resolve("run.csv"), "1\n2\n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.output()).contains("--burst-length").doesNotContain("Exception");
    }
}
