package io.github.tribolife.bayes.internal.statistics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, accurate far into its lower tail. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    public static double density(double score) {
        return PEAK * Math.exp(-0.5 * score * score);
    }

    public static double probabilityBelow(double score) {
        return 0.5 * Erfc.value(-score / ROOT_TWO);
    }

    public static double quantile(double probability) {
        return -ROOT_TWO * InverseErfc.value(2 * probability);
    }
}
