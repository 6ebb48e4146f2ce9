package io.github.tribolife.benchmarks;

import io.github.tribolife.core.Interval;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.LifeGroup;
import io.github.tribolife.reliability.BoundsMethod;
import io.github.tribolife.reliability.WeibullDistribution;
import io.github.tribolife.reliability.WeibullEstimator;
import io.github.tribolife.reliability.WeibullFit;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Weibull fits of simulated lives, and pivotal bounds. Every call starts from the data, so nothing is cached. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class WeibullBenchmark {
    private static final WeibullEstimator ESTIMATOR =
            WeibullEstimator.maximumLikelihood().withReplicates(100_000);

    /** A complete four-ball test. */
    @State(Scope.Benchmark)
    public static class Laboratory {
        final LifeData lives = simulate(24, Double.POSITIVE_INFINITY);
    }

    /** Field data, of which about two fifths is censored at random. */
    @State(Scope.Benchmark)
    public static class Fleet {
        final LifeData lives = simulate(1_000_000, 200);
    }

    @Benchmark
    public WeibullFit fit24Lives(Laboratory data) {
        return ESTIMATOR.fit(data.lives);
    }

    @Benchmark
    public WeibullFit fitMillionCensoredLives(Fleet data) {
        return ESTIMATOR.fit(data.lives);
    }

    @Benchmark
    public Interval pivotalBounds24Lives(Laboratory data) {
        return ESTIMATOR.fit(data.lives).lifeBounds(0.10, 0.90, BoundsMethod.PIVOTAL);
    }

    static LifeData simulate(int count, double latestStop) {
        SplittableRandom random = new SplittableRandom(1);
        WeibullDistribution truth = WeibullDistribution.of(2, 100);
        return LifeData.of(Stream.generate(() -> {
                    double life = truth.life(random.nextDouble());
                    double stop = latestStop * (1 - random.nextDouble());
                    return life <= stop
                            ? new LifeGroup(life, life, 1)
                            : new LifeGroup(stop, Double.POSITIVE_INFINITY, 1);
                })
                .limit(count)
                .toList());
    }
}
