package io.github.tribolife.reliability;

/** How a failure's order number i among n specimens becomes a probability of failure. */
public enum RankMethod {
    /** Benard's approximation, (i − 0.3)/(n + 0.4). */
    BENARD,
    /** The median of the beta distribution with parameters i and n + 1 − i. */
    EXACT
}
