package io.github.tribolife.signal;

import static io.github.tribolife.signal.SpectrumFixtures.RATE;
import static io.github.tribolife.signal.SpectrumFixtures.allocatedBy;
import static io.github.tribolife.signal.SpectrumFixtures.noise;
import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Signal;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StftStreamTest {
    @Property(seed = "21")
    void anyChunksOfEitherPrecisionGiveTheFramesOfTheBatch(
            @ForAll @IntRange(min = 2, max = 500) int length,
            @ForAll @IntRange(min = 1, max = 700) int hop,
            @ForAll @IntRange(min = 1, max = 1500) int longestChunk,
            @ForAll Scaling scaling,
            @ForAll Detrending detrending) {
        Stft stft = Stft.of(length).withHop(hop).withScaling(scaling).withDetrending(detrending);
        double[] doubles = SpectrumFixtures.portableNoise(1500).samples();
        float[] floats = new float[doubles.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) doubles[i];
        }
        Spectrogram batch = stft.spectrogram(Signal.of(doubles, RATE));
        double[][] streamed = new double[batch.frameCount()][batch.binCount()];
        StftStream stream = stft.stream(RATE, frame -> {
            int index = (int) frame.index();
            frame.copyPowersTo(streamed[index], 0);
            assertThat(frame.time()).isEqualTo(batch.time(index));
            assertThat(frame.decibels(1)).isEqualTo(batch.decibels(index, 1));
            assertThat(frame.frequency(1)).isEqualTo(batch.frequency(1));
        });

        SplittableRandom random = new SplittableRandom(length);
        for (int at = 0; at < doubles.length; at = (int) stream.sampleCount()) {
            int count = Math.min(random.nextInt(longestChunk + 1), doubles.length - at);
            if (random.nextBoolean()) {
                stream.accept(doubles, at, count);
            } else {
                stream.accept(floats, at, count);
            }
        }

        assertThat(stream.frameCount()).isEqualTo(batch.frameCount());
        assertThat(streamed).isEqualTo(batch.powers());
        assertClose(stream.welch().powers(), batch.meanSpectrum().powers(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 1024, 4096, 16_384})
    void powersOfTwoAllocateNothingPerFrame(int length) {
        double[] level = new double[1];
        StftStream stream = Stft.of(length).stream(RATE, frame -> level[0] = frame.decibels(3));
        double[] doubles = noise(length, 5).samples();
        float[] floats = new float[length];
        Runnable fourHundredFrames = () -> {
            for (int i = 0; i < 100; i++) {
                stream.accept(floats);
                stream.accept(doubles);
            }
        };
        fourHundredFrames.run();

        // The smallest object has 16 bytes, so one for each frame would be 6,400.
        assertThat(allocatedBy(fourHundredFrames)).isLessThan(2000);
        assertThat(stream.frameCount()).isEqualTo(799);
    }

    @Test
    void aChunkWithANonFiniteSampleIsRefusedWhole() {
        StftStream stream = Stft.of(2).stream(RATE, frame -> {});

        assertThatIllegalArgumentException()
                .isThrownBy(() -> stream.accept(new double[] {1, 2, Double.NaN}))
                .withMessage("samples[2] must be finite, but was NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stream.accept(new float[] {1, Float.POSITIVE_INFINITY}))
                .withMessageContaining("samples[1]");
        assertThatIllegalArgumentException().isThrownBy(() -> stream.accept(new double[4], 3, 2));
        assertThatExceptionOfType(EstimationException.class).isThrownBy(stream::welch);

        stream.accept(new double[] {1, 2});
        assertThat(stream).hasToString("STFT stream at 20000 Hz: 2 samples, 1 frame");
    }

    @Test
    void aStreamThatLostSamplesTakesNoMore() {
        StftStream stream = Stft.of(4).stream(RATE, frame -> frame.power(99));

        assertThatIllegalArgumentException().isThrownBy(() -> stream.accept(new double[9]));
        assertThatIllegalStateException()
                .isThrownBy(() -> stream.accept(new double[9]))
                .withMessageContaining("start a new stream");
    }
}
