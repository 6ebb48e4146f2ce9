package io.github.tribolife.signal.internal.fft;

import java.util.Arrays;

/** A complex transform of a length with a large prime factor, as a convolution with a chirp at a power of two. */
final class Bluestein implements FftPlan {
    private final int length;
    private final int paddedLength;
    private final FftPlan paddedPlan;
    private final double[] chirp;
    private final double[] filter;

    Bluestein(int length) {
        this.length = length;
        paddedLength = 2 * Integer.highestOneBit(2 * length - 1);
        paddedPlan = FftPlan.complex(paddedLength);
        chirp = ComplexArrays.rootsOfUnity(length, 2L * length, i -> (long) i * i);
        filter = new double[2 * paddedLength];
        for (int i = 0; i < length; i++) {
            int mirror = (paddedLength - i) % paddedLength;
            filter[2 * i] = chirp[2 * i] / paddedLength;
            filter[2 * i + 1] = -chirp[2 * i + 1] / paddedLength;
            System.arraycopy(filter, 2 * i, filter, 2 * mirror, 2);
        }
        paddedPlan.newTransform().apply(filter);
    }

    @Override
    public Transform newTransform() {
        Transform forward = paddedPlan.newTransform();
        double[] padded = new double[2 * paddedLength];
        return data -> {
            ComplexArrays.multiply(data, chirp, padded);
            Arrays.fill(padded, 2 * length, padded.length, 0);
            forward.apply(padded);
            ComplexArrays.multiply(padded, filter, padded);
            // The inverse transform is the forward one between two conjugations.
            ComplexArrays.conjugate(padded, paddedLength);
            forward.apply(padded);
            ComplexArrays.conjugate(padded, length);
            ComplexArrays.multiply(padded, chirp, data);
        };
    }
}
