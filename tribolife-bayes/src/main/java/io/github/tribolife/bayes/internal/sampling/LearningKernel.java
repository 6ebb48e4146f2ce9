package io.github.tribolife.bayes.internal.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Learns the target's centre and covariance over windows of growing length, then hands over to a {@link MixedKernel}.
 *
 * <p>It moves along one column of the covariance's Cholesky factor at a time. Each column has a step size of its own,
 * so a direction that was misjudged by orders of magnitude recovers within a window. Moments are gathered in the
 * coordinates of those columns, where they are well conditioned in any units.
 */
final class LearningKernel extends Kernel {
    /** The best step and its acceptance rate for a standard normal target in one dimension. */
    private static final double BEST_STEP = 2.4;

    private static final double BEST_ACCEPTANCE = 0.44;
    private static final double STEP_RANGE = 1e30;
    private static final double WINDOW_GROWTH = 1.3;
    private static final double CLIMB = 10;
    private static final double LAST_WINDOW_SHARE = 0.4;

    private final int dimension;
    private final long sweepCount;
    private final double[] steps;
    private final double[] position;
    private final double[] mean;
    private final double[] deviation;
    private final double[][] squares;
    private double[][] factor;
    private long sweepsLeft;
    private long windowLength;
    private long sweepsInWindow;
    private int direction;
    private double openingLogDensity;
    private double growth;
    private double shrinkage;

    private LearningKernel(Target target, SplittableRandom random, double[] start, double[][] factor, long sweepCount) {
        super(target, random, start);
        this.dimension = start.length;
        this.factor = factor;
        this.sweepCount = sweepCount;
        this.sweepsLeft = sweepCount;
        this.steps = new double[dimension];
        this.position = new double[dimension];
        this.mean = new double[dimension];
        this.deviation = new double[dimension];
        this.squares = new double[dimension][dimension];
        openWindow(shortestWindow());
    }

    /** Learns for four fifths of the warm-up, and leaves the rest for the mixed kernel to tune itself. */
    static Kernel of(Target target, SplittableRandom random, double[] start, double[] scales, int warmUp) {
        double[][] factor = MatrixUtils.createRealDiagonalMatrix(scales).getData();
        long sweepCount = 4L * warmUp / 5 / start.length;
        return sweepCount == 0
                ? new MixedKernel(target, random, start, factor, new double[start.length])
                : new LearningKernel(target, random, start, factor, sweepCount);
    }

    @Override
    boolean step() {
        double distance = steps[direction] * random.nextGaussian();
        for (int i = 0; i < dimension; i++) {
            candidate[i] = point[i] + distance * factor[i][direction];
        }
        boolean moved = moveToCandidate(0);
        if (moved) {
            position[direction] += distance;
        }
        return moved;
    }

    @Override
    Kernel warmUpStep() {
        double adapted = steps[direction] * (step() ? growth : shrinkage);
        steps[direction] = Math.min(STEP_RANGE, Math.max(1 / STEP_RANGE, adapted));
        direction = (direction + 1) % dimension;
        if (direction > 0) {
            return this;
        }
        recordSweep();
        return sweepsInWindow < windowLength ? this : closeWindow();
    }

    private long shortestWindow() {
        return 10L * dimension + 10;
    }

    private void openWindow(long wantedLength) {
        openingLogDensity = logDensity();
        windowLength = sweepsLeft - wantedLength < LAST_WINDOW_SHARE * sweepCount ? sweepsLeft : wantedLength;
        sweepsLeft -= windowLength;
        sweepsInWindow = 0;
        Arrays.fill(steps, BEST_STEP);
        Arrays.fill(position, 0);
        Arrays.fill(mean, 0);
        for (double[] row : squares) {
            Arrays.fill(row, 0);
        }
        setGain();
    }

    private void setGain() {
        double gain = 2 / Math.sqrt(4.0 + sweepsInWindow);
        growth = 1 + gain * (1 - BEST_ACCEPTANCE);
        shrinkage = 1 - gain * BEST_ACCEPTANCE;
    }

    private void recordSweep() {
        sweepsInWindow++;
        for (int i = 0; i < dimension; i++) {
            deviation[i] = position[i] - mean[i];
            mean[i] += deviation[i] / sweepsInWindow;
            for (int j = 0; j <= i; j++) {
                squares[i][j] += deviation[i] * (position[j] - mean[j]);
            }
        }
        setGain();
    }

    private Kernel closeWindow() {
        RealMatrix correction = new CholeskyDecomposition(covariance(), 0, 0).getL();
        factor = MatrixUtils.createRealMatrix(factor).multiply(correction).getData();
        if (sweepsLeft > 0) {
            // A chain that is still climbing towards the bulk gains more from fresh directions than from precise ones.
            boolean climbing = logDensity() - openingLogDensity > CLIMB + 2.0 * dimension;
            openWindow(climbing ? shortestWindow() : (long) (WINDOW_GROWTH * windowLength));
            return this;
        }
        RealVector whitened = MatrixUtils.createRealVector(position).subtract(MatrixUtils.createRealVector(mean));
        MatrixUtils.solveLowerTriangularSystem(correction, whitened);
        return new MixedKernel(target, random, point, factor, whitened.toArray());
    }

    /** The window's covariance, drawn towards what the step sizes imply so that it is always positive definite. */
    private RealMatrix covariance() {
        double priorWeight = dimension + 2.0;
        double weight = sweepsInWindow + priorWeight;
        double[][] covariance = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < i; j++) {
                covariance[i][j] = squares[i][j] / weight;
                covariance[j][i] = covariance[i][j];
            }
            double scale = steps[i] / BEST_STEP;
            covariance[i][i] = (squares[i][i] * (1 + 1e-9) + priorWeight * scale * scale) / weight;
        }
        return MatrixUtils.createRealMatrix(covariance);
    }
}
