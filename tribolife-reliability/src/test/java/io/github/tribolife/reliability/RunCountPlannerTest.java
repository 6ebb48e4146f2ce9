package io.github.tribolife.reliability;

import static io.github.tribolife.reliability.LifeSamples.CENSORED;
import static io.github.tribolife.reliability.LifeSamples.COMPLETE;
import static io.github.tribolife.reliability.LifeSamples.MIXED;
import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.EstimationException;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;

/** Expected precisions are from NumPy, which simulated every specimen; the tolerances allow for both simulations. */
class RunCountPlannerTest {
    private static final RunCountPlanner PLANNER = RunCountPlanner.of(WeibullDistribution.of(2, 100));

    @Test
    void findsTheRunsForAWantedPrecision() {
        RunCountPlan plan = PLANNER.plan(LifeMeasure.L10, 0.4498);
        assertThat(plan.runCount()).isBetween(20, 21);
        assertThat(plan.precision()).isBetween(0.43, 0.4498);
        assertClose(plan.rigTime(), plan.runCount() * 50 * Math.sqrt(Math.PI), 1e-12);
        assertThat(plan.advisories()).isEmpty();
        assertThat(PLANNER.plan(LifeMeasure.SCATTER, 0.3842).runCount()).isBetween(23, 25);
        assertThat(PLANNER.withConfidence(0.5).plan(LifeMeasure.L10, 0.4498).runCount())
                .isLessThan(8);
    }

    @Test
    void runsSoFarMustBeInTheExpectedUnit() {
        RunCountPlanner planner = RunCountPlanner.of(LifeSamples.LIKELIHOOD.fit(COMPLETE.withUnit("h")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> planner.furtherRuns(COMPLETE.withUnit("min"), 4))
                .withMessageContaining("one unit");
    }

    @Test
    void largeTestsFollowTheSquareRootLaw() {
        RunCountPlan plan = PLANNER.withReplicates(5000).plan(LifeMeasure.L10, 0.0866);
        assertThat(plan.runCount()).isBetween(460, 540);
        assertThat(plan.hasAdvisory(Advisory.Kind.APPROXIMATION)).isTrue();
    }

    @Test
    void weibayesPlansFollowTheGammaDistribution() {
        // With shape 2 known, (estimate/truth)² is a mean of unit exponentials.
        double precision = PLANNER.withEstimator(WeibullEstimator.weibayes(2))
                .suddenDeath(10, 1)
                .options()
                .get(0)
                .precision(LifeMeasure.L10);
        double covered = RegularizedGamma.P.value(10, 10 * Math.pow(1 + precision, 2))
                - RegularizedGamma.P.value(10, 10 * Math.pow(1 - precision, 2));
        assertThat(covered).isCloseTo(0.90, within(0.007));
    }

    @Test
    void weighsFurtherRuns() {
        List<TestTradeOff.Option> options =
                PLANNER.furtherRuns(COMPLETE, 30, 10).options();
        assertThat(options).extracting(TestTradeOff.Option::runCount).containsExactly(0, 10, 30);
        assertClose(
                options.stream()
                        .mapToDouble(option -> option.precision(LifeMeasure.L10))
                        .toArray(),
                new double[] {0.6728, 0.4498, 0.3070},
                0.03);
        assertClose(options.get(1).rigTime(), 500 * Math.sqrt(Math.PI), 1e-12);
        assertThat(PLANNER.withReplicates(1000).furtherRuns(CENSORED, 5).hasAdvisory(Advisory.Kind.APPROXIMATION))
                .isTrue();
    }

    @Test
    void foreseesTheWidthOfTheBounds() {
        // NumPy bounds L10 by 17.548 and 65.501 for ten lives whose median-unbiased shape is 2.0560.
        double expected = Math.pow(65.501 / 17.548, 2.0560 / 2);
        assertClose(PLANNER.suddenDeath(10, 1).options().get(0).l10BoundsRatio(), expected, 0.04);
    }

    @Test
    void weighsSuddenDeathGroups() {
        TestTradeOff tradeOff = PLANNER.suddenDeath(24);
        assertThat(tradeOff.toTable().numbers("group size")).containsExactly(1, 2, 3, 4, 6, 8, 12);
        TestTradeOff.Option fours = tradeOff.options().get(3);
        assertClose(fours.precision(LifeMeasure.L10), 0.4847, 0.03);
        assertClose(fours.precision(LifeMeasure.SCATTER), 0.6525, 0.03);
        assertClose(fours.rigTime(), 6 * 25 * Math.sqrt(Math.PI), 1e-12);
        assertClose(fours.specimenTime(), 24 * 25 * Math.sqrt(Math.PI), 1e-12);
        assertThat(tradeOff.toString()).contains("6 groups of 4");
    }

    @Test
    void refusesBadInput() {
        assertThatIllegalArgumentException().isThrownBy(() -> PLANNER.plan(LifeMeasure.L10, 25));
        assertThatIllegalArgumentException().isThrownBy(() -> PLANNER.suddenDeath(24, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> PLANNER.furtherRuns(MIXED, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> PLANNER.withEstimator(WeibullEstimator.weibayes(3)));
        assertThatIllegalArgumentException().isThrownBy(() -> RunCountPlanner.of(WeibullDistribution.of(2, 1, 1)));
        assertThatThrownBy(() -> PLANNER.withReplicates(1000).plan(LifeMeasure.L10, 1e-5))
                .isInstanceOf(EstimationException.class);
    }
}
