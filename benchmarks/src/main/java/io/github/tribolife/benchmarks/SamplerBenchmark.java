package io.github.tribolife.benchmarks;

import io.github.tribolife.bayes.Draws;
import io.github.tribolife.bayes.JointWear;
import io.github.tribolife.bayes.Likelihood;
import io.github.tribolife.bayes.MetropolisHastings;
import io.github.tribolife.bayes.Prior;
import io.github.tribolife.bayes.WearCoefficientEstimator;
import io.github.tribolife.bayes.WearPosterior;
import io.github.tribolife.core.Parallelism;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The sampler's hot loop, and the fit of the slider–crank joint's six readings. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SamplerBenchmark {
    private static final int STEP_COUNT = 1_000_000;

    /** Thinned, so that time and allocation are those of the steps and not of storing them. */
    private final MetropolisHastings oneChain = MetropolisHastings.withDefaults()
            .withChains(1)
            .withDraws(100)
            .withThinning(STEP_COUNT / 100)
            .withParallelism(Parallelism.sequential());

    private final JointWear readings = JointWear.of(
            new double[] {1, 100, 1000, 5000, 10_000, 20_585},
            new double[] {4.44, 5.105, 8.825, 24.175, 45.31, 92.73},
            5.966);
    private final WearCoefficientEstimator estimator = WearCoefficientEstimator.withDefaults()
            .withLikelihood(Likelihood.NORMAL)
            .withCoefficientPrior(Prior.normal(5.05e-4, 0.74e-4))
            .withNoisePrior(Prior.uniform(0, 15));

    /** One step on a standard normal in two dimensions. */
    @Benchmark
    @OperationsPerInvocation(STEP_COUNT)
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public Draws step() {
        return oneChain.sample(x -> -0.5 * (x[0] * x[0] + x[1] * x[1]), 0, 0);
    }

    /** A default fit, warm-up included. The seed is fixed, so every fit has the same effective sample size. */
    @Benchmark
    public WearPosterior jointWear() {
        return estimator.fit(readings);
    }

    /** The same with its diagnosis; it returns the bulk effective sample size of k. */
    @Benchmark
    public double jointWearWithEffectiveSize() {
        return estimator.fit(readings).coefficient().effectiveSampleSize();
    }
}
