package io.github.tribolife.signal.internal.fft;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** The tables of a forward transform of one length. A plan is immutable; each thread takes its own transform. */
@FunctionalInterface
public interface FftPlan {
    /** Transforms an array in place. It owns scratch memory, so it serves one thread. */
    @FunctionalInterface
    interface Transform {
        void apply(double[] data);
    }

    Transform newTransform();

    /**
     * A plan for real samples. The result is packed as by JTransforms: bin k's real and imaginary parts are at 2k and
     * 2k + 1, except that index 1 holds the last bin's real part for an even length and its imaginary part for an odd.
     */
    static FftPlan real(int length) {
        if (staysOnCaller(length, length)) {
            DoubleFFT_1D plan = new DoubleFFT_1D(length);
            return () -> plan::realForward;
        }
        return new RealByComplex(length);
    }

    /** A plan for complex values, each a real part followed by an imaginary part. */
    static FftPlan complex(int length) {
        if (staysOnCaller(length, 2L * length)) {
            DoubleFFT_1D plan = new DoubleFFT_1D(length);
            return () -> plan::complexForward;
        }
        return Integer.bitCount(length) == 1 ? new Halving(length) : new Bluestein(length);
    }

    /** Powers of two reach the pool from a size that the host may lower; the mixed-radix code never does. */
    private static boolean staysOnCaller(int length, long doubles) {
        if (Integer.bitCount(length) == 1) {
            return doubles < CommonUtils.getThreadsBeginN_1D_FFT_2Threads();
        }
        // From this cofactor on, JTransforms leaves mixed radix for a convolution that may use the pool.
        int smallestAwkwardCofactor = 211;
        return CommonUtils.getReminder(length, new int[] {2, 3, 5}) < smallestAwkwardCofactor;
    }
}
