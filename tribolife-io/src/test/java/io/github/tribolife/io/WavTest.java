package io.github.tribolife.io;

import static io.github.tribolife.io.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Campaign;
import io.github.tribolife.core.Signal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavTest {
    @TempDir
    Path folder;

    private Path wav(int format, int bits, int channels, String hex) {
        return Samples.write(
                folder.resolve("a.wav"),
                Samples.wav(format, bits, channels, false, HexFormat.of().parseHex(hex)));
    }

    /** Two frames of silence beside -1 and 1/2 + one step, in two's complement and IEEE 754. */
    @ParameterizedTest
    @CsvSource({
        "1,8,800080c1,0x1p-7",
        "1,16,0000008000000140,0x1p-15",
        "1,24,000000000080000000010040,0x1p-23",
        "1,32,00000000000000800000000001000040,0x1p-31",
        "3,32,00000000000080bf000000000100003f,0x1p-24",
        "3,64,0000000000000000000000000000f0bf0000000000000000010000000000e03f,0x1p-53"
    })
    void everyEncodingIsScaledExactly(int format, int bits, String hex, String step) {
        for (boolean extensible : new boolean[] {false, true}) {
            Path file = Samples.write(
                    folder.resolve("a"),
                    Samples.wav(format, bits, 2, extensible, HexFormat.of().parseHex(hex)));
            Signal signal = SignalReader.withDefaults()
                    .withChannel(1)
                    .withFullScale(4)
                    .withUnit("g")
                    .read(file);
            assertThat(signal.samples()).containsExactly(-4, 2 + 4 * Double.parseDouble(step));
            assertThat(signal.sampleRate()).isEqualTo(8000);
            assertThat(signal.fullScale()).hasValue(4);
            assertThat(signal.advisories()).isEmpty();
            assertThat(refusal(() -> DataFiles.signal(file))).hasMessageContaining("2 channels");
        }
    }

    @Test
    void onlyIntegersHaveAFullScaleOfTheirOwn() {
        assertThat(DataFiles.signal(wav(1, 16, 1, "0040")).fullScale()).hasValue(1);
        assertThat(DataFiles.signal(wav(3, 32, 1, "00002041")).fullScale()).isEmpty();
    }

    @Test
    void aTruncatedFileGivesItsWholeFramesAndSaysSo() {
        byte[] bytes = Samples.wav(1, 16, 1, false, HexFormat.of().parseHex("004000c00020"));
        Signal signal = DataFiles.signal(Samples.write(folder.resolve("a"), Arrays.copyOf(bytes, bytes.length - 1)));
        assertThat(signal.samples()).containsExactly(0.5, -0.5);
        assertThat(signal.hasAdvisory(Advisory.Kind.MISSING_DATA)).isTrue();
        assertThat(refusal(() -> DataFiles.signal(Samples.write(folder.resolve("a"), Arrays.copyOf(bytes, 30)))))
                .hasMessageContaining("cut off");
    }

    @ParameterizedTest
    @CsvSource({"0,10", "-1,10", "4,2"})
    void aLengthThatWasNeverFinishedIsReported(int declared, int expected) {
        byte[] bytes = Samples.wav(1, 16, 1, false, new byte[20]);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length - 24, declared);
        Signal signal = DataFiles.signal(Samples.write(folder.resolve("a"), bytes));
        assertThat(signal.sampleCount()).isEqualTo(expected);
        assertThat(signal.advisories()).hasSize(1);
    }

    @Test
    void rf64TakesItsLengthFromItsOwnChunkAndTrailingChunksAreNotSamples() {
        byte[] plain = Samples.wav(1, 16, 1, false, HexFormat.of().parseHex("004000c0"));
        ByteBuffer out = ByteBuffer.allocate(plain.length + 44).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RF64....WAVEds64".getBytes(StandardCharsets.US_ASCII))
                .putInt(28)
                .putLong(0)
                .putLong(4)
                .putLong(2)
                .putInt(0);
        out.put(plain, 12, plain.length - 12)
                .putInt(out.position() - 8, -1)
                .put("LIST".getBytes(StandardCharsets.US_ASCII));
        Signal signal = DataFiles.signal(Samples.write(folder.resolve("a"), out.array()));
        assertThat(signal.samples()).containsExactly(0.5, -0.5);
        assertThat(signal.advisories()).isEmpty();
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertThat(refusal(() -> DataFiles.signal(wav(7, 8, 1, "00")))).hasMessageContaining("format 7");
        assertThat(refusal(() -> DataFiles.signal(wav(3, 32, 1, "000000000000c07f"))))
                .hasMessageContaining("sample 1 of channel 0 is NaN");
        assertThat(refusal(() -> DataFiles.signal(wav(1, 16, 1, "")))).hasMessageContaining("no samples");
        assertThat(refusal(() -> DataFiles.table(wav(1, 16, 1, "0000")))).hasMessageContaining("WAV");
    }

    @Test
    void aRecordingIsCutIntoBurstsOnDemand() throws IOException {
        ByteBuffer data = ByteBuffer.allocate(4 * 50_003).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 50_003).forEach(data::putFloat);
        Path file = Samples.write(folder.resolve("a.wav"), Samples.wav(3, 32, 1, false, data.array()));
        CampaignReader reader =
                CampaignReader.withDefaults().withBurstLength(25_000).withSpacing(Duration.ofMinutes(10));
        Campaign campaign = reader.read(file);
        assertThat(campaign.burstCount()).isEqualTo(2);
        assertThat(campaign.advisories()).singleElement().asString().contains("last 3 samples");
        assertThat(campaign.burst(1).time()).hasMinutes(10);
        assertThat(campaign.burst(1).signal().samples())
                .isEqualTo(IntStream.range(25_000, 50_000).asDoubleStream().toArray());
        assertThat(refusal(() -> DataFiles.campaign(file))).hasMessageContaining("withBurstLength");
        assertThat(refusal(() -> reader.withBurstLength(60_000).read(file))).hasMessageContaining("50003 samples");
        Files.delete(file);
        assertThat(refusal(() -> campaign.burst(0))).hasMessageContaining("no such file");
    }
}
