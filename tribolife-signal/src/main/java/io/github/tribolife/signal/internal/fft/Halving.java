package io.github.tribolife.signal.internal.fft;

/** A long complex transform of a power of two, as two of half the length: one for the even bins, one for the odd. */
final class Halving implements FftPlan {
    private final FftPlan halfPlan;
    private final double[] twiddles;

    Halving(int length) {
        halfPlan = FftPlan.complex(length / 2);
        twiddles = ComplexArrays.rootsOfUnity(length / 2, length, i -> i);
    }

    @Override
    public Transform newTransform() {
        Transform half = halfPlan.newTransform();
        double[] even = new double[twiddles.length];
        double[] odd = new double[twiddles.length];
        return data -> {
            fold(data, even, odd);
            half.apply(even);
            half.apply(odd);
            interleave(even, odd, data);
        };
    }

    private void fold(double[] data, double[] even, double[] odd) {
        int middle = twiddles.length;
        for (int i = 0; i < middle; i += 2) {
            double real = data[i] - data[middle + i];
            double imaginary = data[i + 1] - data[middle + i + 1];
            even[i] = data[i] + data[middle + i];
            even[i + 1] = data[i + 1] + data[middle + i + 1];
            odd[i] = real * twiddles[i] - imaginary * twiddles[i + 1];
            odd[i + 1] = real * twiddles[i + 1] + imaginary * twiddles[i];
        }
    }

    private static void interleave(double[] even, double[] odd, double[] data) {
        for (int i = 0; i < even.length; i += 2) {
            data[2 * i] = even[i];
            data[2 * i + 1] = even[i + 1];
            data[2 * i + 2] = odd[i];
            data[2 * i + 3] = odd[i + 1];
        }
    }
}
