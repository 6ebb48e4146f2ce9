package io.github.tribolife.bayes.internal.sampling;

import java.util.SplittableRandom;

/** Where one chain stands, and its rule for moving. Steps allocate nothing. */
abstract class Kernel {
    final Target target;
    final SplittableRandom random;
    final double[] point;
    final double[] candidate;
    private double logDensity;

    Kernel(Target target, SplittableRandom random, double[] start) {
        this.target = target;
        this.random = random;
        this.point = start.clone();
        this.candidate = start.clone();
        this.logDensity = target.logDensityAt(start);
    }

    /** Takes one step that leaves the target invariant, and returns whether the chain moved. */
    abstract boolean step();

    /** Takes one step that may adapt, and returns the kernel to go on with. */
    abstract Kernel warmUpStep();

    final double logDensity() {
        return logDensity;
    }

    /** The Metropolis–Hastings test of the candidate, given ln q(point | candidate) − ln q(candidate | point). */
    final boolean moveToCandidate(double logProposalRatio) {
        double proposed = target.logDensityAt(candidate);
        // An exponential variate is −ln u without the logarithm.
        if (proposed - logDensity + logProposalRatio + random.nextExponential() > 0) {
            for (int i = 0; i < point.length; i++) {
                point[i] = candidate[i];
            }
            logDensity = proposed;
            return true;
        }
        return false;
    }
}
