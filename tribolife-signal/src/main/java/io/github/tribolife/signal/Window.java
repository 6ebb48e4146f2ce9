package io.github.tribolife.signal;

/** The taper applied to each frame. All are periodic, as those of SciPy's {@code get_window} are. */
public enum Window {
    /** The usual choice: sharp lines and leakage that falls quickly with distance. */
    HANN(0.5, 0.5),
    /** A lower first side lobe than Hann (−43 dB), but more leakage far from a line. */
    HAMMING(0.54, 0.46),
    /** Four terms, with side lobes below −92 dB: shows weak lines beside strong ones. */
    BLACKMAN_HARRIS(0.35875, 0.48829, 0.14128, 0.01168),
    /** Wide lines whose height is right to 0.01 dB wherever they fall between bins: for calibration. */
    FLAT_TOP(0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368),
    /** No taper: for transients inside a frame, and lines with a whole number of cycles in it. */
    RECTANGULAR(1);

    @SuppressWarnings("ImmutableEnumChecker") // Private, and never written.
    private final double[] cosineTerms;

    Window(double... cosineTerms) {
        this.cosineTerms = cosineTerms;
    }

    double[] weights(int length) {
        double[] weights = new double[length];
        for (int i = 0; i < length; i++) {
            for (int term = 0; term < cosineTerms.length; term++) {
                double cosine = Math.cos(2 * Math.PI * term * i / length);
                weights[i] += (term % 2 == 0 ? cosine : -cosine) * cosineTerms[term];
            }
        }
        return weights;
    }

    /** The amplitude that a bin shows of a unit sine so many bins away, for frames much longer than the main lobe. */
    double response(double offset) {
        double sum = 0;
        for (int term = 0; term < cosineTerms.length; term++) {
            sum += cosineTerms[term] * (sinc(offset - term) + sinc(offset + term)) / 2;
        }
        return Math.abs(sum) / cosineTerms[0];
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }
}
