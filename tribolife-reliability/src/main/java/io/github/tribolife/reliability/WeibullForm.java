package io.github.tribolife.reliability;

/** Which parameters a Weibull fit estimates. */
public enum WeibullForm {
    /** Shape and scale. */
    TWO_PARAMETER,
    /** Shape, scale and location: a failure-free time from zero up to the first failure. */
    THREE_PARAMETER
}
