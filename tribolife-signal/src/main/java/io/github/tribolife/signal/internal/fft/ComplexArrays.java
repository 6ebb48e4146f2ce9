package io.github.tribolife.signal.internal.fft;

import java.util.function.IntToLongFunction;

/** Arrays of complex values, each a real part followed by an imaginary part. */
final class ComplexArrays {
    private ComplexArrays() {}

    /** Element i is exp(-2πi · step(i) / order). Reducing the step as an integer keeps large angles exact. */
    static double[] rootsOfUnity(int count, long order, IntToLongFunction step) {
        double[] roots = new double[2 * count];
        for (int i = 0; i < count; i++) {
            double angle = -2 * Math.PI * (double) (step.applyAsLong(i) % order) / (double) order;
            roots[2 * i] = Math.cos(angle);
            roots[2 * i + 1] = Math.sin(angle);
        }
        return roots;
    }

    /** Sets the start of the product to the values times the factors, for as many as there are factors. */
    static void multiply(double[] values, double[] factors, double[] product) {
        for (int i = 0; i < factors.length; i += 2) {
            double real = values[i];
            double imaginary = values[i + 1];
            product[i] = real * factors[i] - imaginary * factors[i + 1];
            product[i + 1] = real * factors[i + 1] + imaginary * factors[i];
        }
    }

    static void conjugate(double[] values, int count) {
        for (int i = 1; i < 2 * count; i += 2) {
            values[i] = -values[i];
        }
    }
}
