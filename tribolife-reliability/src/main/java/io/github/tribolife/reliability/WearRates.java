package io.github.tribolife.reliability;

/** Whether parts of one kind wear alike. */
public enum WearRates {
    /** Every part has the same rate u, and differs from the others by chance alone. */
    POOLED,
    /** Each part has its own rate u, drawn from a Gamma distribution: some parts wear fast all their lives. */
    PER_UNIT
}
