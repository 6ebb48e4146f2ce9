package io.github.tribolife.signal;

import static io.github.tribolife.signal.SpectrumFixtures.RATE;
import static io.github.tribolife.signal.SpectrumFixtures.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.tribolife.core.Parallelism;
import io.github.tribolife.core.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visnow.jlargearrays.ConcurrencyUtils;

class StftThreadsTest {
    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 1031, 16_384})
    void anyThreadCountGivesTheSameBits(int length) {
        Signal signal = noise(300_000, 1);
        Stft alone = Stft.of(length).withParallelism(Parallelism.sequential());
        ExecutorService pool = Executors.newFixedThreadPool(6);
        try {
            for (int threads : new int[] {2, 7}) {
                Stft shared = alone.withParallelism(Parallelism.of(pool, threads));
                assertThat(shared.welch(signal).powers())
                        .isEqualTo(alone.welch(signal).powers());
                assertThat(Arrays.deepEquals(
                                shared.spectrogram(signal).decibels(),
                                alone.spectrogram(signal).decibels()))
                        .isTrue();
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void anInterruptMidwayEndsTheCallAndKeepsTheFlag() {
        Signal signal = noise(400_000, 2);
        Stft stft = Stft.of(8192)
                .withParallelism(Parallelism.sequential())
                .withProgress((task, done, total) -> Thread.currentThread().interrupt());

        assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> stft.welch(signal));
        assertThat(Thread.interrupted()).isTrue();
        assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> stft.spectrogram(signal));
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1031, 8192, 10_007, 65_536})
    void anInterruptedStreamStaysRightAndKeepsTheFlag(int length) {
        Signal signal = noise(length, 3);
        double[] expected = Stft.of(length).spectrogram(signal).powers()[0];
        List<Spectrum> frames = new ArrayList<>();

        Thread.currentThread().interrupt();
        Stft.of(length).stream(RATE, frame -> frames.add(frame.toSpectrum())).accept(signal.samples());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(frames.get(0).powers()).isEqualTo(expected);
    }

    @Test
    void noThreadIsLeftBehindAndTheJvmExits() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process host = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Host.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            // Idle threads of the JTransforms pool hold a JVM for a minute.
            assertThat(host.waitFor(45, TimeUnit.SECONDS)).isTrue();
            assertThat(host.inputReader().lines()).contains("started by Stft: 0", "started by JTransforms: true");
        } finally {
            host.destroyForcibly();
        }
    }

    /** An application that uses JTransforms too, in a JVM of its own. */
    static final class Host {
        private Host() {}

        public static void main(String[] args) {
            ConcurrencyUtils.setNumberOfThreads(4);
            int before = Thread.activeCount();
            transformManyLengths();
            CommonUtils.setThreadsBeginN_1D_FFT_2Threads(1024);
            transformManyLengths();
            System.out.println("started by Stft: " + (Thread.activeCount() - before));

            // Shows that the count above would have seen the pool.
            new DoubleFFT_1D(8192).realForward(new double[8192]);
            System.out.println("started by JTransforms: " + (Thread.activeCount() > before));
            ConcurrencyUtils.shutdownThreadPoolAndAwaitTermination();
        }

        private static void transformManyLengths() {
            for (int length : new int[] {211, 1024, 1031, 4096, 8192, 12_660, 10_007, 19_900, 20_000, 65_536}) {
                Stft.of(length).withParallelism(Parallelism.sequential()).welch(noise(length, 4));
            }
        }
    }
}
