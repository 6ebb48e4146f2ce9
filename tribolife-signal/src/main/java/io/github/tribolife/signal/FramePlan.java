package io.github.tribolife.signal;

import io.github.tribolife.signal.internal.fft.FftPlan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The window and transform tables for one frame length. They are built on first use, and shared by all threads. */
final class FramePlan {
    /** The tables, with the sums that the scalings divide by. */
    static final class Tables {
        final double[] weights;
        final double weightSum;
        final double squaredWeightSum;
        final FftPlan fft;

        private Tables(int length, Window window) {
            weights = window.weights(length);
            weightSum = Arrays.stream(weights).sum();
            squaredWeightSum =
                    Arrays.stream(weights).map(weight -> weight * weight).sum();
            fft = FftPlan.real(length);
        }
    }

    final int length;
    final Window window;
    private @Nullable Tables tables;

    FramePlan(int length, Window window) {
        this.length = length;
        this.window = window;
    }

    synchronized Tables tables() {
        if (tables == null) {
            tables = new Tables(length, window);
        }
        return tables;
    }
}
