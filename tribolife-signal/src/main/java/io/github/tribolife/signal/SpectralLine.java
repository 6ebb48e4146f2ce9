package io.github.tribolife.signal;

import io.github.tribolife.core.internal.Text;

/**
 * A narrow peak in the spectrum of a burst.
 *
 * @param frequency where the peak is, in Hz
 * @param harmonic 1 for a tracked line itself, 2 for its second harmonic, and so on
 * @param level the mean square of the peak, noise under it included, in dB re the signal's unit squared
 * @param prominence how far the peak stands above the spectrum around it, in dB; near 0, the line is absent and its
 *     frequency and level are those of noise
 */
public record SpectralLine(double frequency, int harmonic, double level, double prominence) {
    @Override
    public String toString() {
        return Text.format(
                "%s (harmonic %d): %.1f dB, %.1f dB above its surroundings",
                Text.number(frequency, "Hz"), harmonic, level, prominence);
    }
}
