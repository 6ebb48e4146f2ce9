package io.github.tribolife.signal;

import io.github.tribolife.core.internal.Text;

/**
 * A local maximum of a {@link Spectrum}, read as the sine that would cause it.
 *
 * @param bin the bin of the maximum, counted from 0
 * @param frequency the sine's frequency, in Hz, within half a bin of that bin's centre
 * @param amplitude the sine's peak amplitude, in the signal's unit, corrected for its distance from the bin's centre
 */
public record SpectralPeak(int bin, double frequency, double amplitude) {
    @Override
    public String toString() {
        return "amplitude " + Text.number(amplitude) + " at " + Text.number(frequency, 6) + " Hz";
    }
}
