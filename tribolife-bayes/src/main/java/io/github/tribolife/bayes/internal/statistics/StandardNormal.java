package io.github.tribolife.bayes.internal.statistics;

import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** The standard normal distribution, accurate far into its lower tail. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);
    /** Below this probability, 2p − 1 has lost digits that the inverse error function needs. */
    private static final double FAR_TAIL = 1e-4;

    private StandardNormal() {}

    public static double density(double score) {
        return PEAK * Math.exp(-0.5 * score * score);
    }

    public static double probabilityBelow(double score) {
        double tail = density(score) * MillsRatio.at(Math.abs(score));
        return score > 0 ? 1 - tail : tail;
    }

    public static double quantile(double probability) {
        if (probability >= FAR_TAIL || probability == 0) {
            return ROOT_TWO * Erf.erfInv(2 * probability - 1);
        }
        // Newton's method on the tail's logarithm, which is nearly a parabola.
        double logShare = Math.log(probability / PEAK);
        double distance = Math.sqrt(-2 * logShare);
        for (int i = 0; i < 5; i++) {
            double ratio = MillsRatio.at(distance);
            distance += ratio * (Math.log(ratio) - 0.5 * distance * distance - logShare);
        }
        return -distance;
    }

    /**
     * The tail beyond a distance, over the density there. A prediction band needs millions of tails and {@code Erf.erfc}
     * iterates for each, so it is tabulated once and continued by the Taylor series that M′ = x·M − 1 gives.
     */
    private static final class MillsRatio {
        private static final int KNOTS_PER_UNIT = 32;
        /** Further out the tail underflows. */
        private static final int LAST_KNOT = 37 * KNOTS_PER_UNIT;

        private static final double[] KNOTS = IntStream.rangeClosed(0, LAST_KNOT)
                .mapToDouble(knot -> (double) knot / KNOTS_PER_UNIT)
                .map(distance -> 0.5 * Erf.erfc(distance / ROOT_TWO) / density(distance))
                .toArray();

        static double at(double distance) {
            int knot = (int) (distance * KNOTS_PER_UNIT + 0.5);
            if (knot > LAST_KNOT) {
                return 1 / (distance + 1 / (distance + 2 / (distance + 3 / distance)));
            }
            double x = (double) knot / KNOTS_PER_UNIT;
            double value = KNOTS[knot];
            double first = x * value - 1;
            double second = x * first + value;
            double third = x * second + 2 * first;
            double fourth = x * third + 3 * second;
            double fifth = x * fourth + 4 * third;
            double step = distance - x;
            double rest = third * (1.0 / 6) + step * (fourth * (1.0 / 24) + step * fifth * (1.0 / 120));
            return value + step * (first + step * (second / 2 + step * rest));
        }
    }
}
