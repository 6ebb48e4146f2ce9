package io.github.tribolife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Relative comparison of numbers, which holds in any unit and never accepts NaN. */
public final class Closeness {
    private Closeness() {}

    /** Asserts that {@code |actual - expected| <= relativeTolerance * |expected|}. */
    public static void assertClose(double actual, double expected, double relativeTolerance) {
        assertThat(actual).isNotNaN().isCloseTo(expected, within(relativeTolerance * Math.abs(expected)));
    }

    /** Asserts the same of every element. */
    public static void assertClose(double[] actual, double[] expected, double relativeTolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i])
                    .as("element %d", i)
                    .isNotNaN()
                    .isCloseTo(expected[i], within(relativeTolerance * Math.abs(expected[i])));
        }
    }
}
