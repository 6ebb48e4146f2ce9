package io.github.tribolife.signal;

import com.sun.management.ThreadMXBean;
import io.github.tribolife.core.Signal;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Simulated signals for the tests of spectra. */
final class SpectrumFixtures {
    static final double RATE = 20_000;

    private SpectrumFixtures() {}

    static Signal noise(int count, long seed) {
        return Signal.wrap(new SplittableRandom(seed).doubles(count, -1, 1.2).toArray(), RATE);
    }

    static Signal sine(int count, double frequency, double amplitude) {
        double[] samples = IntStream.range(0, count)
                .mapToDouble(i -> amplitude * Math.sin(2 * Math.PI * frequency * i / RATE + 0.3))
                .toArray();
        return Signal.wrap(samples, RATE).withUnit("g");
    }

    /** Noise in whole numbers from the MINSTD generator, which Python repeats exactly. */
    static Signal portableNoise(int count) {
        double[] samples = new double[count];
        long state = 1;
        for (int i = 0; i < count; i++) {
            state = state * 48_271 % 2_147_483_647;
            samples[i] = (double) (state % 2001 - 900);
        }
        return Signal.wrap(samples, RATE);
    }

    /** The bytes that the calling thread allocates while it runs a task. */
    static long allocatedBy(Runnable task) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        task.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
