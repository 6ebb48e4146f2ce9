package io.github.tribolife.signal;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.core.Burst;
import io.github.tribolife.core.Campaign;
import io.github.tribolife.core.Signal;
import io.github.tribolife.testkit.Measurements;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Expected values are those of scipy.signal.welch and scipy.signal.spectrogram. */
class StftScipyTest {
    private static final int IMS_BURSTS = 984;
    private static final int IMS_BURST_LENGTH = 20_480;

    @ParameterizedTest
    @CsvFileSource(resources = "scipy-spectra.csv")
    void agreesWithScipy(
            int length, int hop, Window window, Scaling scaling, Detrending detrending, ArgumentsAccessor row) {
        Stft stft = Stft.of(length)
                .withHop(hop)
                .withWindow(window)
                .withScaling(scaling)
                .withDetrending(detrending);
        Signal signal = SpectrumFixtures.portableNoise(3 * length + 7);

        Spectrum welch = stft.welch(signal);
        Spectrogram spectrogram = stft.spectrogram(signal);

        int last = spectrogram.frameCount() - 1;
        assertThat(spectrogram.frameCount()).isEqualTo(row.getInteger(5));
        assertClose(spectrogram.time(last), row.getDouble(6), 1e-12);
        int[] bins = {0, 1, length / 3, length / 2};
        for (int i = 0; i < bins.length; i++) {
            assertClose(welch.power(bins[i]), row.getDouble(7 + i), 1e-9);
            assertClose(spectrogram.power(last, bins[i]), row.getDouble(11 + i), 1e-9);
        }
    }

    @Test
    void matchesTheReferenceValuesOnTheImsBearing() throws IOException {
        Campaign ims = ims();

        assertBurst(ims.burst(0), 1.9829685579e-5, 3.6183450e-6, 2.6646381e-5, 2.0519901e-6, 1.3099897e-8);
        assertBurst(ims.burst(900), 2.2394008736e-5, 3.0579288e-7, 2.6743569e-5, 5.7324217e-6, 4.9614827e-8);
    }

    @Test
    void theOverviewShowsTheImsFaultGrowingFromAboutBurst530() throws IOException {
        double[] band = Stft.of(1024).overview(ims()).spectrogram().bandPowers(3000, 6000);

        double healthy = Arrays.stream(band, 50, 500).max().orElseThrow();
        int onset = IntStream.range(50, IMS_BURSTS)
                .filter(burst -> band[burst] > 1.1 * healthy)
                .findFirst()
                .orElseThrow();
        assertThat(onset).isEqualTo(532);
        assertClose(healthy, 0.0032788438501994, 1e-9);
        assertClose(band[950] / healthy, 6.11968376329983, 1e-9);
    }

    private static void assertBurst(Burst burst, double frame7Bin50, double... welchBins) {
        Spectrum welch = Stft.of(1024).welch(burst.signal());
        Spectrogram spectrogram = Stft.of(1024).spectrogram(burst.signal());
        assertThat(spectrogram.frameCount()).isEqualTo(39);
        assertClose(spectrogram.power(7, 50), frame7Bin50, 1e-10);
        assertClose(IntStream.of(0, 50, 220, 512).mapToDouble(welch::power).toArray(), welchBins, 5e-8);
    }

    /** The file ends with its samples: 16 bits, in steps of 0.001 g. */
    private static Campaign ims() throws IOException {
        byte[] file = Files.readAllBytes(Measurements.file("vibration/ims2_bearing1.wav"));
        int size = IMS_BURSTS * IMS_BURST_LENGTH * Short.BYTES;
        ShortBuffer codes = ByteBuffer.wrap(file, file.length - size, size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return Campaign.of(IMS_BURSTS, index -> {
            double[] samples = new double[IMS_BURST_LENGTH];
            Arrays.setAll(samples, i -> codes.get(index * IMS_BURST_LENGTH + i) / 1000.0);
            return Burst.of(Duration.ofMinutes(10L * index), Signal.wrap(samples, 20_000));
        });
    }
}
