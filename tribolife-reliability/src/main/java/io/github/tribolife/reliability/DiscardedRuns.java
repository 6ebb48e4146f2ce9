package io.github.tribolife.reliability;

/**
 * What a run-count study does with runs that ended without a valid failure, such as pitting of a lower ball. Enter each
 * as a suspension, in its place in the test order.
 */
public enum DiscardedRuns {
    /** They count as runs, and the fits use the time that each survived. */
    KEPT_AS_SUSPENSIONS,
    /** They are neither counted nor fitted, as in the four-ball procedure. This understates life. */
    LEFT_OUT
}
