package io.github.tribolife.signal;

/** What is taken out of each frame before the window is applied. */
public enum Detrending {
    /** Nothing. */
    NONE,
    /** The frame's mean, so that a sensor's offset does not leak into the lowest bins. */
    MEAN
}
