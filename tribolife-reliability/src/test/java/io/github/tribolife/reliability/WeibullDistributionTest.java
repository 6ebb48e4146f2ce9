package io.github.tribolife.reliability;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WeibullDistributionTest {
    private final WeibullDistribution distribution = WeibullDistribution.of(2.5, 100, 10);

    @Test
    void matchesSciPy() {
        assertClose(distribution.mean(), 98.72638175030752, 1e-13);
        assertClose(distribution.density(80), 0.009717224145606605, 1e-13);
        assertClose(distribution.survival(80), 0.6636745315510842, 1e-13);
        assertClose(distribution.hazard(80), 0.014641550464346322, 1e-13);
        assertClose(distribution.conditionalSurvival(80, 50), 0.3111508137683769, 1e-13);
        assertClose(distribution.l10(), 50.65099265, 1e-9);
        assertClose(distribution.scatter(), 149.60027554 / 50.65099265, 1e-9);
        assertClose(distribution.medianScatter(), 96.36349006 / 50.65099265, 1e-9);
    }

    @Test
    void nothingFailsBeforeTheLocation() {
        assertThat(distribution.survival(10)).isOne();
        assertThat(distribution.hazard(5)).isZero();
        assertThat(distribution.density(0)).isZero();
    }

    @Test
    void tailsKeepTheirDigits() {
        assertClose(WeibullDistribution.of(2, 1).failureProbability(1e-20), 1e-40, 1e-13);
        assertClose(WeibullDistribution.of(1, 1).conditionalSurvival(1e12, 1), Math.exp(-1), 1e-12);
        assertThat(distribution.conditionalSurvival(1e200, 0)).isOne();
        assertThat(distribution.density(1e300)).isZero();
    }
}
