package io.github.tribolife.signal.internal.fft;

/** A real transform through a complex one: of half the length when that is even, and of the whole when it is odd. */
final class RealByComplex implements FftPlan {
    private final int length;
    private final FftPlan complexPlan;
    private final double[] twiddles;

    RealByComplex(int length) {
        this.length = length;
        boolean even = length % 2 == 0;
        complexPlan = FftPlan.complex(even ? length / 2 : length);
        twiddles = ComplexArrays.rootsOfUnity(even ? length / 4 + 1 : 0, length, bin -> bin);
    }

    @Override
    public Transform newTransform() {
        Transform complex = complexPlan.newTransform();
        if (length % 2 == 0) {
            return data -> {
                complex.apply(data);
                untangle(data);
            };
        }
        double[] values = new double[2 * length];
        return data -> {
            for (int i = 0; i < length; i++) {
                values[2 * i] = data[i];
                values[2 * i + 1] = 0;
            }
            complex.apply(values);
            System.arraycopy(values, 0, data, 0, length);
            data[1] = values[length];
        };
    }

    /** Separates the spectra of the even and the odd samples, which went in as real and imaginary parts. */
    private void untangle(double[] data) {
        double first = data[0];
        data[0] = first + data[1];
        data[1] = first - data[1];
        for (int low = 2; low <= length / 2; low += 2) {
            int high = length - low;
            double evenReal = (data[low] + data[high]) / 2;
            double evenImaginary = (data[low + 1] - data[high + 1]) / 2;
            double oddReal = (data[low + 1] + data[high + 1]) / 2;
            double oddImaginary = (data[high] - data[low]) / 2;
            double turnedReal = oddReal * twiddles[low] - oddImaginary * twiddles[low + 1];
            double turnedImaginary = oddReal * twiddles[low + 1] + oddImaginary * twiddles[low];
            data[low] = evenReal + turnedReal;
            data[low + 1] = evenImaginary + turnedImaginary;
            data[high] = evenReal - turnedReal;
            data[high + 1] = turnedImaginary - evenImaginary;
        }
    }
}
