package io.github.tribolife.reliability;

/** How confidence bounds on a Weibull estimate are found, from the least accurate to the most. */
public enum BoundsMethod {
    /** From the curvature of the likelihood at its maximum, on logarithmic scales. Too narrow with few failures. */
    FISHER,
    /** From the profile likelihood. Applies to any censoring; somewhat narrow below about 20 failures. */
    LIKELIHOOD_RATIO,
    /**
     * From seeded simulation of the test itself. Exact for two parameters when specimens were stopped only at failures:
     * in complete, failure-terminated and sudden-death tests. For a known shape, these are the chi-square bounds.
     */
    PIVOTAL
}
