package io.github.tribolife.reliability;

import static io.github.tribolife.reliability.GammaFixtures.STEADY;
import static io.github.tribolife.reliability.GammaFixtures.pairs;
import static io.github.tribolife.reliability.GammaFixtures.quantiles;
import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.WearPath;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammaProcessTest {
    private static final GammaProcess LASER = GammaProcess.of(0.028783579, 14.1240907);

    @Test
    void lifeQuantilesMatchSciPy() {
        assertClose(quantiles(LASER.lifeTo(10)), new double[] {4255.419, 4918.572, 5613.081}, 2e-7);
        assertClose(quantiles(LASER.remainingLife(2500, 6, 10)), new double[] {1561.032, 1974.367, 2419.096}, 4e-7);
    }

    /** By quadrature in mpmath, at 30 digits. The prior's rate has three times the shape. */
    @ParameterizedTest
    @CsvSource({
        "1e3, 747, 7.7615572138745e-19, 708, 2.3696692030671e-20",
        "1e3, 1253, 5.8099295192883e-14, 1292, 3.8352916820862e-13",
        "1e5, 97470, 3.573210354535e-16, 97079, 2.7954614034918e-16",
        "1e5, 106325, 8.4186583993002e-86, 107303, 2.7923557299757e-84",
        "1e7, 9974702, 5.8970910254801e-16, 9970788, 5.7480909306568e-16",
        "1e7, 10025298, 6.5687348699486e-16, 10029212, 6.7264159713239e-16",
        "1e7, 9920943, 5.8276754213981e-139, 9908713, 2.7837779583959e-139",
        "1e7, 10079057, 1.5708124090391e-137, 10091287, 3.2477041150877e-137"
    })
    void tailsMatchMpmath(double shape, double threshold, double tail, double priorThreshold, double priorTail) {
        assertTail(GammaProcess.of(shape, 1).lifeTo(threshold), threshold < shape, tail);
        WearTracker unworn = GammaPrior.of(shape, 3 * shape, 3 * shape).track(pairs(0, 0));
        assertTail(unworn.remainingLife(priorThreshold), threshold < shape, priorTail);
    }

    @Test
    void densityMatchesMpmath() {
        RemainingLife life = GammaProcess.of(0.03, 14).lifeTo(10);
        assertClose(life.density(1000), 1.82680459797e-31, 1e-8);
        assertClose(life.density(4600), 0.00099768147652, 1e-8);
        assertClose(life.density(7000), 2.65226064021e-10, 1e-8);
        // At time zero it is c·E₁(r·u), and E₁(1) = 0.219383934396.
        assertClose(GammaProcess.of(3, 1).lifeTo(1).density(0), 3 * 0.219383934396, 1e-8);
    }

    @Test
    void momentsMatchSciPyQuadrature() {
        assertMoments(GammaProcess.of(0.03, 14).lifeTo(10), 4683.333333333, 394.287918865, 4181.634793406);
        assertMoments(GammaProcess.ofPowerLaw(2, 0.5, 1).lifeTo(0.8), 0.60283856495, 0.82207901799, 0.017960589058);
        assertMoments(
                GammaProcess.ofPowerLaw(0.002, 1.7, 3).remainingLife(100, 4, 10),
                146.989830303,
                26.2988134346,
                113.291852685);
        assertMoments(
                GammaPrior.of(0.03, 20, 1.5).track(pairs(2000, 5)).remainingLife(10),
                2067.948717949,
                347.678661205,
                1632.305373421);
    }

    @Test
    void wearHasItsClosedFormMoments() {
        GammaProcess process = GammaProcess.ofPowerLaw(4, 2, 5);
        assertClose(process.meanWear(3), 36.0 / 5, 1e-14);
        assertClose(process.wearStandardDeviation(3), 6.0 / 5, 1e-14);
    }

    @Test
    void aPartPastItsThresholdHasNoLifeLeft() {
        RemainingLife life = LASER.remainingLife(4000, 10.5, 10);
        assertThat(new double[] {life.quantile(0.99), life.mean(), life.standardDeviation(), life.reliability(0)})
                .containsOnly(0);
        assertThat(life.failureProbability(0)).isEqualTo(1);
        assertThat(life.hasAdvisory(Advisory.Kind.LIMIT_REACHED)).isTrue();
    }

    @Property(seed = "6", tries = 300)
    void quantilesInvertTheDistribution(
            @ForAll @DoubleRange(min = -6, max = 7) double logMargin,
            @ForAll @DoubleRange(min = 0.15, max = 4) double exponent,
            @ForAll @DoubleRange(min = 0, max = 50) double age,
            @ForAll @DoubleRange(min = -12, max = -0.1) double logProbability) {
        RemainingLife life = GammaProcess.ofPowerLaw(2, exponent, 1).remainingLife(age, 0, Math.pow(10, logMargin));
        double probability = Math.pow(10, logProbability);
        assertClose(life.failureProbability(life.quantile(probability)), probability, 1e-6);
        assertClose(life.reliability(life.lifeAtReliability(probability)), probability, 1e-6);
    }

    @Test
    void simulatedFirstPassagesFollowTheExactDistribution() {
        for (double threshold : new double[] {0.05, 40}) {
            GammaProcess process = GammaProcess.ofPowerLaw(2, 1.5, 3);
            double[] ages = GammaSimulation.of(process).firstPassages(4000, threshold);
            Arrays.sort(ages);
            RemainingLife life = process.lifeTo(threshold);
            for (int i = 0; i < ages.length; i += 20) {
                // Kolmogorov's bound for one false alarm in a thousand.
                assertThat(life.failureProbability(ages[i])).isCloseTo(i / 4000.0, within(1.95 / Math.sqrt(4000)));
            }
        }
    }

    @Test
    void simulatedPathsHaveTheModelsMoments() {
        List<WearPath> paths = STEADY.withRateVariation(0.2).withGaugeNoise(0.5).paths(20_000, 0, 0.05, 4);
        // With u ~ Gamma(25, 25/8): E[1/u] = 25/192 and E[1/u²] = 625/(64·24·23).
        double mean = 32 * 25.0 / 192;
        double variance = 32 * 33 * 625.0 / (64 * 24 * 23) - mean * mean + 0.25;
        assertClose(paths.stream().mapToDouble(path -> path.wear(2)).sum() / 20_000, mean, 0.01);
        assertClose(
                paths.stream()
                                .mapToDouble(path -> Math.pow(path.wear(2) - mean, 2))
                                .sum()
                        / 20_000,
                variance,
                0.04);
    }

    @Test
    void theSeedDecidesTheParts() {
        double[] first = STEADY.paths(1, 1, 2).get(0).wear();
        assertThat(STEADY.paths(5, 1, 2).get(0).wear()).isEqualTo(first);
        assertThat(STEADY.withSeed(2).paths(1, 1, 2).get(0).wear()).isNotEqualTo(first);
        assertThat(STEADY.withResolution(0.5).paths(1, 1, 2).get(0).wear(1)).isEqualTo(Math.rint(2 * first[1]) / 2);
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GammaProcess.of(1, Double.NaN))
                .withMessageContaining("rate");
        assertThatIllegalArgumentException().isThrownBy(() -> LASER.lifeTo(0)).withMessageContaining("threshold");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LASER.lifeTo(1).quantile(95))
                .withMessageContaining("95");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LASER.lifeTo(1).reliability(-1))
                .withMessageContaining("time");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STEADY.paths(1, 2, 1))
                .withMessageContaining("times[1]");
    }

    private static void assertTail(RemainingLife life, boolean lower, double tail) {
        assertClose(lower ? life.reliability(1) : life.failureProbability(1), tail, 1e-7);
        assertClose(lower ? life.lifeAtReliability(tail) : life.quantile(tail), 1, 1e-9);
    }

    private static void assertMoments(RemainingLife life, double mean, double deviation, double reliableLife) {
        assertClose(life.mean(), mean, 1e-7);
        assertClose(life.standardDeviation(), deviation, 1e-6);
        assertClose(life.lifeAtReliability(0.9), reliableLife, 1e-7);
    }
}
