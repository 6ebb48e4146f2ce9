package io.github.tribolife.bayes;

import io.github.tribolife.core.Parallelism;

/** The slider–crank joint of Wear (2011), doi:10.1016/j.wear.2011.02.010. */
final class Paper {
    static final double[] CYCLES = {1, 100, 1000, 5000, 10_000, 20_585};
    static final double[] VOLUMES = {4.44, 5.105, 8.825, 24.175, 45.31, 92.73};
    static final double WORK_PER_CYCLE = 5.966;
    static final JointWear READINGS = JointWear.of(CYCLES, VOLUMES, WORK_PER_CYCLE);
    static final Prior TRIBOMETER = Prior.normal(5.05e-4, 0.74e-4);
    static final WearCoefficientEstimator SAMPLED =
            WearCoefficientEstimator.withDefaults().withNoisePrior(Prior.uniform(0, 15));
    static final WearCoefficientEstimator EXACT = exact(SAMPLED);

    private Paper() {}

    static WearCoefficientEstimator exact(WearCoefficientEstimator estimator) {
        return estimator.withMethod(PosteriorMethod.QUADRATURE).withParallelism(Parallelism.sequential());
    }
}
