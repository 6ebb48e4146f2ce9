package io.github.tribolife.signal;

/** What the power in a bin means. Spectra are one-sided, and every scaling is a square of the signal's unit. */
public enum Scaling {
    /** Power spectral density, in unit²/Hz. The level of noise does not depend on the frame length or the window. */
    DENSITY,
    /** Mean square, in unit². A sine of amplitude A at the centre of a bin reads A²/2. */
    SPECTRUM,
    /** Squared peak amplitude, in unit². A sine of amplitude A at the centre of a bin reads A², so 1 g is 0 dB. */
    AMPLITUDE
}
