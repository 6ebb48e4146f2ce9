package io.github.tribolife.io;

import static io.github.tribolife.io.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Campaign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignReaderTest {
    private static final Duration SPACING = Duration.ofSeconds(10);

    @TempDir
    Path folder;

    /** Each file's samples are its place in the list. */
    private void files(String... names) throws IOException {
        for (int i = 0; i < names.length; i++) {
            Files.writeString(folder.resolve(names[i]), "t (ms),a\n0," + i + "\n1," + i + "\n2," + i + "\n");
        }
    }

    private static void assertBursts(Campaign campaign, long... seconds) {
        assertThat(campaign.burstCount()).isEqualTo(seconds.length);
        for (int i = 0; i < seconds.length; i++) {
            assertThat(campaign.burst(i).time()).hasSeconds(seconds[i]);
            assertThat(campaign.burst(i).signal().sample(0)).isEqualTo(i);
        }
    }

    @Test
    void numberedFilesComeInNaturalOrderAndAMissingOneLeavesAGap() throws IOException {
        files("b8.csv", "b9.csv", "b10.csv", "b12.csv", "README", ".hidden", "setup.txt");
        Campaign campaign = DataFiles.campaign(folder, SPACING);
        assertBursts(campaign, 0, 10, 20, 40);
        assertThat(campaign.advisories())
                .extracting(Advisory::kind)
                .containsExactly(Advisory.Kind.ROWS_SKIPPED, Advisory.Kind.MISSING_DATA);
        assertThat(refusal(() -> DataFiles.campaign(folder))).hasMessageContaining("withSpacing");
    }

    @ParameterizedTest
    @CsvSource({
        "2004.02.28.23.30.00,2004.02.29.00.30.00,0",
        "rig2_20241231T233000.csv,rig2_20250101T003000.csv,0",
        "2024-03-01 10-00.txt,2024-03-01 11-00.txt,0",
        "1700000000.csv,1700003600.csv,0",
        "run_9h.csv,run_10h.csv,32400"
    })
    void namesGiveTheTimes(String first, String second, long start) throws IOException {
        files(first, second);
        assertBursts(DataFiles.campaign(folder), start, start + 3600);
    }

    @ParameterizedTest
    @CsvSource({"acc_,temp_", "ch1_,ch2_"})
    void twoSeriesAreNeverMixed(String wanted, String other) throws IOException {
        files(wanted + "1.csv", wanted + "2.csv", other + "1.csv", other + "2.csv");
        assertThat(refusal(() -> DataFiles.campaign(folder, SPACING))).hasMessageContaining("withFilePattern");
        assertBursts(
                CampaignReader.withDefaults()
                        .withSpacing(SPACING)
                        .withFilePattern(wanted + "*")
                        .read(folder),
                0,
                10);
    }

    @Test
    void aLaterFileIsReadOnlyWhenItsBurstIs() throws IOException {
        files("1.csv", "2.csv");
        Files.writeString(folder.resolve("2.csv"), "t (ms),a\n0,1\n1,?!\n2,1\n");
        Campaign campaign = DataFiles.campaign(folder, SPACING);
        assertThat(refusal(() -> campaign.burst(1))).hasMessageContaining("2.csv, line 3");
    }

    @Test
    void roundedTimesDoNotGiveEachBurstItsOwnRate() throws IOException {
        files("1.csv", "2.csv", "3.csv");
        Files.writeString(folder.resolve("2.csv"), "t (ms),a\n0,1\n1.0005,1\n2.001,1\n");
        Files.writeString(folder.resolve("3.csv"), "t (ms),a\n0,1\n2,1\n4,1\n");
        assertThat(DataFiles.campaign(folder, SPACING))
                .extracting(burst -> burst.signal().sampleRate())
                .containsExactly(1000.0, 1000.0, 500.0);
    }

    @Test
    void anEmptyFolderIsRefused() {
        assertThat(refusal(() -> DataFiles.campaign(folder))).hasMessageContaining("no burst files");
    }
}
