package io.github.tribolife.bayes;

/** How a reading scatters about the true worn volume m. Both choices have mean m and standard deviation σ. */
public enum Likelihood {
    /** Symmetric errors. Readings may be zero or negative. */
    NORMAL,
    /**
     * Readings that are always positive: their logarithm is normal, with variance ζ² = ln(1 + σ²/m²) and mean ln m −
     * ζ²/2.
     */
    LOGNORMAL
}
