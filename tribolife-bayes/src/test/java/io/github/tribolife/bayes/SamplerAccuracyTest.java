package io.github.tribolife.bayes;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tribolife.core.Advisory;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Targets with closed forms. A check at four Monte Carlo errors would raise a false alarm for 1 seed in 16,000. */
class SamplerAccuracyTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final MetropolisHastings SAMPLER =
            MetropolisHastings.withDefaults().withDraws(10_000);

    @Test
    void drawsAStandardNormalIntoItsTails() {
        Draws draws = MetropolisHastings.withDefaults()
                .withChains(4)
                .withDraws(50_000)
                .withSeed(1)
                .sample(x -> -0.5 * x[0] * x[0], 0.0);

        assertMean(draws.parameter(0), 0);
        assertClose(draws.parameter(0).standardDeviation(), 1, 0.01);
        assertClose(draws.parameter(0).quantile(0.975), 1.959964, 0.015);
        assertClose(draws.parameter(0).probabilityBelow(-3), 0.0013499, 0.25);
        assertThat(draws.parameter(0).effectiveSampleSize()).isGreaterThan(100_000);
        assertThat(draws.advisories()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1e-5, 0, 1e5, 0.99, 0",
        "3e-9, 1e-9, 5e12, 1e12, -0.99, 1",
        "1e6, 1, -1e6, 1, 0.99, 0",
        "1e4, 1, 1e4, 1, 0.9999, 0",
        "0, 1e-30, 0, 1e30, 0.999999, 0"
    })
    void needsNoTuningForScalesCorrelationOrADistantStart(
            double firstMean, double firstScale, double secondMean, double secondScale, double rho, double start) {
        LogDensity density = x -> correlated((x[0] - firstMean) / firstScale, (x[1] - secondMean) / secondScale, rho);

        Draws draws = SAMPLER.sample(density, start, start);

        assertMean(draws.parameter(0), firstMean);
        assertMean(draws.parameter(1), secondMean);
        assertClose(draws.parameter(0).standardDeviation(), firstScale, 0.02);
        assertClose(draws.covariance(0, 1), rho * firstScale * secondScale, 0.04);
        assertClose(1 - Math.abs(draws.correlation(0, 1)), 1 - Math.abs(rho), 0.06);
        assertThat(draws.parameter(1).effectiveSampleSize()).isGreaterThan(15_000);
    }

    @Test
    void learnsTenCorrelatedParametersOfVeryDifferentSizes() {
        double[] scales = new double[10];
        Arrays.setAll(scales, i -> Math.pow(10, i - 5));
        double[] start = new double[10];
        Arrays.fill(start, 1);

        Draws draws = SAMPLER.sample(
                x -> {
                    double sum = -0.5 * Math.pow(x[0] / scales[0], 2);
                    for (int i = 1; i < x.length; i++) {
                        sum -= 0.5 * Math.pow(x[i] / scales[i] - 0.99 * x[i - 1] / scales[i - 1], 2) / (1 - 0.9801);
                    }
                    return sum;
                },
                start);

        for (int i = 0; i < scales.length; i++) {
            assertMean(draws.parameter(i), 0);
            assertClose(draws.parameter(i).standardDeviation(), scales[i], 0.04);
        }
        assertThat(draws.advisories()).isEmpty();
    }

    @Test
    void followsASpikeAtABoundAndALongTail() {
        MetropolisHastings positive = SAMPLER.withDraws(25_000).withBounds(0, 0, INFINITY);
        MarginalPosterior halfChiSquare =
                positive.sample(x -> -x[0] - 0.5 * Math.log(x[0]), 1).parameter(0);
        MarginalPosterior lognormal = positive.sample(x -> -Math.pow(Math.log(x[0]), 2) / 8 - Math.log(x[0]), 1)
                .parameter(0);

        assertMean(halfChiSquare, 0.5);
        assertThat(halfChiSquare.probabilityBelow(0.01)).isCloseTo(0.112463, within(0.02)); // erf(0.1)
        assertThat(lognormal.probabilityBelow(Math.exp(4))).isCloseTo(0.97725, within(0.008));
    }

    @Test
    void keepsInsideBoundsAndStartsOnOne() {
        Draws draws = SAMPLER.withNames("share").withBounds("share", 0, 1).sample(x -> betaTwoOne(x[0]), 1);

        assertMean(draws.parameter("share"), 2.0 / 3);
        assertClose(draws.parameter("share").standardDeviation(), Math.sqrt(1.0 / 18), 0.03);
    }

    @Test
    void leavesTheCornerOfATriangle() {
        Draws draws = SAMPLER.sample(x -> x[0] >= 0 && x[1] >= x[0] && x[1] <= 1 ? 0 : -INFINITY, 0, 0);

        assertMean(draws.parameter(0), 1.0 / 3);
        assertMean(draws.parameter(1), 2.0 / 3);
        assertThat(draws.advisories()).isEmpty();
    }

    @Test
    void followsHeavyTailsAndACurvedRidge() {
        MarginalPosterior cauchy =
                SAMPLER.sample(x -> -Math.log1p(x[0] * x[0]), 0).parameter(0);
        Draws banana = SAMPLER.withDraws(50_000)
                .sample(x -> -x[0] * x[0] / 200 - 0.5 * Math.pow(x[1] + 0.03 * x[0] * x[0] - 3, 2), 0, 0);

        assertThat(cauchy.probabilityBelow(1)).isCloseTo(0.75, within(0.025));
        assertMean(banana.parameter(1), 0);
        assertClose(banana.parameter(0).standardDeviation(), 10, 0.06);
    }

    @Test
    void usesThePapersUniformWalk() {
        Draws draws = SAMPLER.withProposal(Proposal.uniformWalk(3)).sample(x -> -0.5 * x[0] * x[0], 0);

        assertMean(draws.parameter(0), 0);
        assertClose(draws.parameter(0).standardDeviation(), 1, 0.03);
        // The mean of 2·Φ(−s/2) for s uniform on (0, 3), in closed form.
        assertClose(draws.acceptanceRate(), 0.49285, 0.02);
        assertClose(draws.acceptanceRate(3), 0.49285, 0.04);
    }

    @Test
    void correctsForAnAsymmetricProposal() {
        Proposal scaling = (current, candidate, random) -> {
            candidate[0] = current[0] * Math.exp(random.nextGaussian());
            return Math.log(candidate[0] / current[0]);
        };

        // Gamma(3, 1). It is NaN below zero, where this proposal never goes; without the correction the mean is 2.
        Draws draws = SAMPLER.withProposal(scaling).sample(x -> 2 * Math.log(x[0]) - x[0], 1);

        assertMean(draws.parameter(0), 3);
    }

    @Test
    void keepsToTheLatticeOfAProposal() {
        Proposal neighbour = (current, candidate, random) -> {
            candidate[0] += random.nextBoolean() ? 1 : -1;
            return 0;
        };

        Draws geometric =
                SAMPLER.withProposal(neighbour).withBounds(0, 0, INFINITY).sample(x -> -x[0] * Math.log(2), 0);

        assertMean(geometric.parameter(0), 1);
        assertThat(Arrays.stream(geometric.parameter(0).values()).allMatch(x -> x == Math.rint(x)))
                .isTrue();
    }

    @Test
    void warnsOfChainsInSeparateModes() {
        Draws draws = SAMPLER.withChains(2)
                .sampleFrom(x -> -0.5 * Math.pow(Math.abs(x[0]) - 1e4, 2), List.of(new double[] {-1e4}, new double[] {
                    1e4
                }));

        assertThat(draws.parameter(0).rHat()).isGreaterThan(1.5);
        assertThat(draws.hasAdvisory(Advisory.Kind.POOR_CONVERGENCE)).isTrue();
    }

    /** With this seed the chains agree, and have over 400 effective draws, but have all missed the ridge's far end. */
    @Test
    void warnsOfRosenbrocksRidgeEvenWhenTheChainsAgree() {
        Draws draws = MetropolisHastings.withDefaults()
                .withSeed(17)
                .sample(x -> -100 * Math.pow(x[1] - x[0] * x[0], 2) - Math.pow(1 - x[0], 2), 0, 0);
        MarginalPosterior height = draws.parameter(1);

        assertThat(height.rHat()).isLessThan(1.01);
        assertThat(height.tailEffectiveSampleSize()).isGreaterThan(400);
        assertThat(height.standardDeviation()).isLessThan(0.9 * Math.sqrt(2.505));
        assertThat(draws.toString()).contains("! poor convergence: x[1]", "curved ridge");
    }

    @Test
    void warnsOfStepsThatAreFarTooShortOrLong() {
        for (double halfWidth : new double[] {1e-3, 1e9}) {
            Draws draws = SAMPLER.withDraws(1000)
                    .withProposal(Proposal.uniformWalk(halfWidth))
                    .sample(x -> -0.5 * x[0] * x[0], 0);

            assertThat(draws.toString()).contains("! poor convergence: x[0]").doesNotContain("NaN");
        }
    }

    @Property(seed = "4", tries = 10)
    void drawsScaleWithTheUnit(@ForAll @IntRange(min = -9, max = 12) int exponent) {
        double unit = Math.pow(10, exponent);
        MetropolisHastings brief = SAMPLER.withDraws(200);

        Draws plain = brief.sample(x -> correlated(x[0] - 20, x[1] - 30, 0.9), 0, 25);
        Draws scaled = brief.sample(x -> correlated(x[0] / unit - 20, x[1] / unit - 30, 0.9), 0, 25 * unit);

        double[] expected =
                Arrays.stream(plain.parameter(0).values()).map(x -> x * unit).toArray();
        assertClose(scaled.parameter(0).values(), expected, 1e-8);
    }

    private static double betaTwoOne(double share) {
        assertThat(share).isBetween(0.0, 1.0);
        return Math.log(share);
    }

    private static double correlated(double first, double second, double rho) {
        return -0.5 * (first * first + Math.pow(second - rho * first, 2) / (1 - rho * rho));
    }

    private static void assertMean(MarginalPosterior parameter, double expected) {
        assertThat(parameter.monteCarloError()).isLessThan(0.05 * parameter.standardDeviation());
        assertThat(parameter.mean()).isCloseTo(expected, within(4 * parameter.monteCarloError()));
    }
}
