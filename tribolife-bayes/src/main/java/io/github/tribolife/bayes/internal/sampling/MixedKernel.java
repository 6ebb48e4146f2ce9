package io.github.tribolife.bayes.internal.sampling;

import java.util.SplittableRandom;

/**
 * Takes turns, in a fixed cycle, between a Gaussian random walk and independent jumps from a Student t with four degrees
 * of freedom, both shaped by the learnt covariance.
 *
 * <p>Each move leaves the target invariant alone. Jumps give nearly independent draws where the target is close to an
 * ellipsoid; the walk carries the chain where it is not. Warm-up sets the walk's step and the share of jumps. Where
 * jumps do badly, their turns go to other moves: walks of other lengths; sliding one parameter, which gets round the
 * bend of a curved ridge; and rescaling a parameter's distance from its bound, which reaches both a spike at the bound
 * and a long tail away from it.
 */
final class MixedKernel extends Kernel {
    private static final int CYCLE = 8;
    private static final double DEGREES_OF_FREEDOM = 4;

    private final int dimension;
    private final double[][] factor;
    private final double[] centre;
    private final Target.Bound[] bounds;
    /** The point is centre + factor · position. */
    private double[] position;

    private double[] proposed;
    private double logJumpDensity;
    private double walkStep;
    private int jumpsPerCycle;
    private int turn;
    private int trialCount;
    private int acceptedJumpCount;

    MixedKernel(Target target, SplittableRandom random, double[] start, double[][] factor, double[] position) {
        super(target, random, start);
        this.dimension = start.length;
        this.factor = factor;
        this.position = position;
        this.proposed = new double[dimension];
        this.centre = start.clone();
        this.bounds = target.bounds().toArray(Target.Bound[]::new);
        for (int i = 0; i < dimension; i++) {
            centre[i] -= displacement(i, position);
        }
        this.logJumpDensity = logJumpDensity(position);
        this.walkStep = 2.38 / Math.sqrt(dimension);
    }

    @Override
    boolean step() {
        turn = (turn + 1) % CYCLE;
        if (turn < jumpsPerCycle) {
            return jump();
        }
        return switch (turn) {
            case 2 -> walk(walkStep / 3);
            case 3, 5 -> bounds.length > 0 ? rescale() : slide();
            case 4 -> bounds.length > 0 ? rescale() : walk(walkStep * 3);
            case 6 -> slide();
            default -> walk(walkStep);
        };
    }

    @Override
    Kernel warmUpStep() {
        turn = (turn + 1) % CYCLE;
        if (turn % 2 == 0) {
            acceptedJumpCount += jump() ? 1 : 0;
            double acceptance = (double) acceptedJumpCount / ++trialCount;
            jumpsPerCycle = acceptance > 0.6 ? CYCLE - 1 : acceptance > 0.1 ? CYCLE / 2 : 1;
        } else {
            double bestAcceptance = 0.234 + 0.206 / dimension;
            walkStep *= 1 + ((walk(walkStep) ? 1 : 0) - bestAcceptance) * 4 / (10.0 + trialCount);
        }
        return this;
    }

    private boolean jump() {
        // Half a chi-square with four degrees of freedom is the sum of two exponentials.
        propose(0, Math.sqrt(2 / (random.nextExponential() + random.nextExponential())));
        double logDensity = logJumpDensity(proposed);
        return decide(logJumpDensity - logDensity, logDensity);
    }

    private boolean walk(double step) {
        propose(1, step);
        return decide(0, logJumpDensity(proposed));
    }

    private boolean rescale() {
        Target.Bound bound = bounds[random.nextInt(bounds.length)];
        double logFactor = 2 * random.nextExponential() * random.nextGaussian();
        double distance = point[bound.parameter()] - bound.value();
        return moveOne(bound.parameter(), bound.value() + distance * Math.exp(logFactor), logFactor);
    }

    private boolean slide() {
        int parameter = random.nextInt(dimension);
        double step = 0;
        for (int j = 0; j <= parameter; j++) {
            step += factor[parameter][j] * random.nextGaussian();
        }
        return moveOne(parameter, point[parameter] + step * Math.exp(1.5 - 4 * random.nextDouble()), 0);
    }

    private boolean moveOne(int parameter, double value, double logProposalRatio) {
        System.arraycopy(point, 0, candidate, 0, dimension);
        candidate[parameter] = value;
        for (int i = 0; i < dimension; i++) {
            proposed[i] = 0;
            proposed[i] = (candidate[i] - centre[i] - displacement(i, proposed)) / factor[i][i];
        }
        return decide(logProposalRatio, logJumpDensity(proposed));
    }

    private void propose(double keptShare, double spread) {
        for (int i = 0; i < dimension; i++) {
            proposed[i] = keptShare * position[i] + spread * random.nextGaussian();
            candidate[i] = centre[i] + displacement(i, proposed);
        }
    }

    private boolean decide(double logProposalRatio, double logDensity) {
        if (!moveToCandidate(logProposalRatio)) {
            return false;
        }
        double[] spare = position;
        position = proposed;
        proposed = spare;
        logJumpDensity = logDensity;
        return true;
    }

    private double displacement(int parameter, double[] coordinates) {
        double[] row = factor[parameter];
        double sum = 0;
        for (int j = 0; j <= parameter; j++) {
            sum += row[j] * coordinates[j];
        }
        return sum;
    }

    private double logJumpDensity(double[] coordinates) {
        double squaredRadius = 0;
        for (double coordinate : coordinates) {
            squaredRadius += coordinate * coordinate;
        }
        return -0.5 * (DEGREES_OF_FREEDOM + dimension) * Math.log(DEGREES_OF_FREEDOM + squaredRadius);
    }
}
