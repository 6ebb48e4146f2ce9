package io.github.tribolife.core.internal;

import java.time.Duration;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Argument checks. Each returns its argument, fails on NaN, and names the argument, its value and the valid range. */
public final class Checks {
    private Checks() {}

    public static <T> T present(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " must not be null");
        }
        return value;
    }

    public static double finite(String name, double value) {
        return require(Double.isFinite(value), name, value, "finite");
    }

    public static double positive(String name, double value) {
        return require(isPositive(value), name, value, "positive and finite");
    }

    public static double nonNegative(String name, double value) {
        return require(isNonNegative(value), name, value, "zero or positive, and finite");
    }

    /** A probability or confidence level strictly between 0 and 1. */
    public static double probability(String name, double value) {
        return require(value > 0 && value < 1, name, value, "between 0 and 1, exclusive (0.9 for 90 %)");
    }

    public static double between(String name, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw invalid(name, value, "from " + Text.exact(lowest) + " to " + Text.exact(highest));
        }
        return value;
    }

    public static int atLeast(String name, int value, int lowest) {
        return (int) atLeast(name, (long) value, lowest);
    }

    public static long atLeast(String name, long value, long lowest) {
        if (value < lowest) {
            throw invalid(name, (double) value, "at least " + lowest);
        }
        return value;
    }

    public static int within(String name, int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw invalid(name, value, "from " + lowest + " to " + highest);
        }
        return value;
    }

    public static int index(String name, int value, int size) {
        if (size == 0) {
            throw new IllegalArgumentException(name + " " + value + " does not exist: there are none");
        }
        return within(name, value, 0, size - 1);
    }

    public static Duration positive(String name, Duration value) {
        if (nonNegative(name, value).isZero()) {
            throw new IllegalArgumentException(name + " must be longer than zero, but was zero");
        }
        return value;
    }

    public static Duration nonNegative(String name, Duration value) {
        if (present(name, value).isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but was " + Text.duration(value));
        }
        return value;
    }

    public static double[] allFinite(String name, double[] values) {
        // A loop of its own: signals run to millions of samples.
        for (int i = 0; i < present(name, values).length; i++) {
            if (!Double.isFinite(values[i])) {
                throw invalid(name + "[" + i + "]", values[i], "finite");
            }
        }
        return values;
    }

    public static double[] allPositive(String name, double[] values) {
        return all(name, values, Checks::isPositive, "positive and finite");
    }

    public static double[] allNonNegative(String name, double[] values) {
        return all(name, values, Checks::isNonNegative, "zero or positive, and finite");
    }

    public static double[] increasing(String name, double[] values) {
        allFinite(name, values);
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                throw invalid(
                        name + "[" + i + "]", values[i], "above the value before it, " + Text.exact(values[i - 1]));
            }
        }
        return values;
    }

    public static void sameLength(String firstName, double[] first, String secondName, double[] second) {
        if (present(firstName, first).length != present(secondName, second).length) {
            throw new IllegalArgumentException(firstName + " and " + secondName + " must have the same length, but had "
                    + first.length + " and " + second.length);
        }
    }

    /** The error for a rule that has no check of its own: "name must be requirement, but was value". */
    public static IllegalArgumentException invalid(String name, double value, String requirement) {
        return new IllegalArgumentException(name + " must be " + requirement + ", but was " + Text.exact(value));
    }

    private static double[] all(String name, double[] values, DoublePredicate valid, String requirement) {
        for (int i = 0; i < present(name, values).length; i++) {
            if (!valid.test(values[i])) {
                throw invalid(name + "[" + i + "]", values[i], requirement);
            }
        }
        return values;
    }

    private static double require(boolean valid, String name, double value, String requirement) {
        if (!valid) {
            throw invalid(name, value, requirement);
        }
        return value;
    }

    private static boolean isPositive(double value) {
        return value > 0 && value < Double.POSITIVE_INFINITY;
    }

    private static boolean isNonNegative(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }
}
