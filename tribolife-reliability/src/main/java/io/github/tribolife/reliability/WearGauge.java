package io.github.tribolife.reliability;

/** Whether readings have an error beyond their rounding. */
public enum WearGauge {
    /** A reading is the true wear, rounded to the gauge's resolution if there is one. It cannot go down. */
    EXACT,
    /** A reading is the true wear, which only rises, plus an independent normal error. */
    NOISY
}
