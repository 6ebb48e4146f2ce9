package io.github.tribolife.reliability;

import static io.github.tribolife.reliability.GammaFixtures.measured;
import static io.github.tribolife.reliability.GammaFixtures.quantiles;
import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.WearPath;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammaMeasuredWearTest {
    @Test
    void theStationaryLaserFitMatchesSciPy() {
        GammaProcess process =
                GammaProcessEstimator.stationary().fit(measured("gaas_laser")).process();
        assertClose(process.shapeCoefficient(), 0.028783579, 3e-8);
        assertClose(process.rate(), 14.1240907, 3e-8);
        assertClose(quantiles(process.lifeTo(10)), new double[] {4255.419, 4918.572, 5613.081}, 2e-7);
        assertClose(quantiles(process.remainingLife(0, 6, 10)), new double[] {1561.032, 1974.367, 2419.096}, 4e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "gaas_laser, 10, LINEAR, EXACT, 240",
        "metal_sliding_wear, 50, POWER_LAW, NOISY, 96",
        "cylinder_liner_wear, 4, POWER_LAW, EXACT, 64",
        "nasa_milling_flank_wear, 0.7, LINEAR, NOISY, 141",
        "conveyor_belt_wear, 25, LINEAR, NOISY, 400"
    })
    void everySetFitsWithTheDefaultsAndEveryReading(
            String name, double threshold, WearGrowth growth, WearGauge gauge, int increments) {
        List<WearPath> paths = measured(name);
        GammaProcessFit fit = GammaProcessEstimator.withDefaults().fit(paths);
        assertThat(fit.growth()).isEqualTo(growth);
        assertThat(fit.gauge()).isEqualTo(gauge);
        assertThat(fit.incrementCount()).isEqualTo(increments);
        assertThat(fit.hasAdvisory(Advisory.Kind.POOR_CONVERGENCE)).isFalse();
        for (WearPath path : paths) {
            assertThat(fit.track(path).remainingLife(threshold).median())
                    .isFinite()
                    .isNotNegative();
        }
    }

    @Test
    void theDefaultsBeatAPooledPlugInOnTheLasers() {
        List<WearPath> lasers = measured("gaas_laser");
        BacktestResult defaults =
                Backtest.of(GammaProcessEstimator.withDefaults()).run(lasers, 6);
        BacktestResult pooled = Backtest.of(GammaProcessEstimator.stationary()).run(lasers, 6);
        // SciPy, with maximum-likelihood values plugged in: errors near 22 % and coverage 67 % pooled, 16 % and 87 %
        // not.
        assertThat(defaults.meanError(RemainingLifeMethod.PREDICTIVE)).isCloseTo(0.163, within(0.015));
        assertThat(defaults.coverage(RemainingLifeMethod.PREDICTIVE)).isBetween(0.86, 0.94);
        assertThat(pooled.meanError(RemainingLifeMethod.WITHOUT_UPDATING)).isCloseTo(0.217, within(0.015));
        assertThat(pooled.hasAdvisory(Advisory.Kind.POOR_FIT)).isTrue();
    }
}
