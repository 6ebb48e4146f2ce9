package io.github.tribolife.entropy;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Speed;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class TestPlannerTest {
    private static final EntropyModel MODEL = Paper.publishedLines(Paper.OIL);
    private static final EntropyModel THINNING = Paper.publishedLines(Paper.THINNING_OIL);
    private static final TestPlanner PLANNER = TestPlanner.of(MODEL, Paper.at(0.14));

    /** The points are from SciPy's SLSQP, minimising the same distance under the target. */
    @Test
    void severalParametersShareTheChange() {
        TestPlanner warm = TestPlanner.of(THINNING, Paper.at(0.14));
        assertPoint(TestPlanner.of(MODEL, Paper.at(0.153)).plan(20), 0.1396266821, 469.5889986, 301.7);
        assertPoint(PLANNER.plan(10), 0.1328014759, 683.5243853, 301.7);
        assertPoint(warm.withVaried(DutyParameter.values()).plan(10), 0.1445730794, 432.0693812, 350.6705697);
        assertPoint(
                warm.withVaried(DutyParameter.SPEED, DutyParameter.TEMPERATURE).plan(4), 0.1396011418, 400, 314.808972);
    }

    /** The load is from SciPy's brentq. */
    @Test
    void aRigTooWeakForServiceMayRunASlowerTest() {
        TestPlanner weak =
                PLANNER.withVaried(DutyParameter.LOAD).withLoadLimits(Force.ofNewtons(0), Force.ofNewtons(390));
        assertPoint(weak.plan(0.5), 0.14, 380.91444477, 301.7);
        double largest = catchThrowableOfType(UnreachableFactorException.class, () -> weak.plan(2))
                .largestFactor();
        assertPoint(weak.plan(largest), 0.14, 390, 301.7);
        AcceleratedTest faint = weak.plan(0.01);
        assertThat(faint.toString()).contains("the test point is within 1 %");
        assertThat(faint.toTable().hasAdvisory(Advisory.Kind.WIDE_INTERVAL)).isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> weak.plan(0));
    }

    @Test
    void theNearSideOfThePeakIsChosenFromEitherSide() {
        TestPlanner slow = TestPlanner.of(MODEL, Paper.at(0.035)).withVaried(DutyParameter.SPEED);
        assertThat(speed(PLANNER.withVaried(DutyParameter.SPEED).plan(3.46449))).isBetween(0.069525, 0.07);
        assertThat(speed(slow.plan(1.2))).isBetween(0.035, 0.0695);
    }

    @Test
    void theFarSideIsChosenWhenTheRigCannotRunTheNearOne() {
        AcceleratedTest test = PLANNER.withVaried(DutyParameter.SPEED)
                .withSpeedLimits(Speed.ofMetresPerSecond(0), Speed.ofMetresPerSecond(0.08))
                .plan(3);
        assertThat(speed(test)).isBetween(0.03, 0.0695);
        assertClose(test.accelerationFactor(), 3, 1e-9);
        assertThat(test.toTable().texts("Change")).contains("into the rig's limits");
    }

    @Test
    void theClimbRisesStepByStepAndEndsOnTheTarget() {
        AcceleratedTest test = TestPlanner.of(MODEL, Paper.at(0.153))
                .withVaried(DutyParameter.SPEED)
                .withStepSize(0.1)
                .plan(20);
        assertClose(
                test.toTable().numbers("Speed"),
                new double[] {0.153, 0.153 / 1.1, 0.153 / 1.21, 0.153 / 1.331, 0.153 / 1.4641, 0.0984829},
                1e-6);
        assertThat(test.toTable().numbers("Acceleration factor"))
                .isSorted()
                .startsWith(1)
                .endsWith(test.accelerationFactor());
        assertThat(test.path()).startsWith(test.servicePoint()).endsWith(test.operatingPoint());
    }

    /** At the service point the elasticities are −8.7 and 10.7, and the derivatives −0.087 and 0.000037. */
    @Test
    void theRankingChangesTheStepsButNotThePlan() {
        AcceleratedTest byElasticity = PLANNER.plan(10);
        AcceleratedTest byGradient =
                PLANNER.withRanking(TestPlanner.Ranking.GRADIENT).plan(10);
        assertThat(byElasticity.toTable().texts("Change"))
                .startsWith("service", "load")
                .endsWith("to the nearest point");
        assertThat(byGradient.toTable().texts("Change"))
                .startsWith("service", "speed")
                .contains("load");
        assertThat(byGradient.operatingPoint()).isEqualTo(byElasticity.operatingPoint());
    }

    /** In the boundary regime the rate is µₙNv/T, with µₙ the friction line's value where ξ is 1. */
    @Test
    void theBoundaryRegimeIsEnteredOnlyWhenAllowed() {
        TestPlanner byLoad = PLANNER.withVaried(DutyParameter.LOAD);
        double factorPerNewton = (0.0913 - 2.1674 * 0.2394 / 83.2004) * 0.14 / 301.7 / 1.39845752e-3;
        UnreachableFactorException refusal = refusal(byLoad, 100);
        assertThat(refusal.limits()).containsExactly(PlanLimit.MIXED_REGIME);
        assertClose(refusal.largestFactor(), factorPerNewton * 38.4 * 0.14 * 83.2004 / 0.2394, 1e-8);
        AcceleratedTest test =
                byLoad.withRegimes(TestPlanner.Regimes.MIXED_AND_BOUNDARY).plan(100);
        assertPoint(test, 0.14, 100 / factorPerNewton, 301.7);
        assertThat(test.hasAdvisory(Advisory.Kind.OUTSIDE_REGIME)).isTrue();
    }

    @Test
    void serviceInTheBoundaryRegimeGoesNoDeeper() {
        AcceleratedTest test = TestPlanner.of(MODEL, Paper.at(0.01)).plan(4);
        assertPoint(test, 0.02, 800, 301.7);
        assertThat(test.hasAdvisory(Advisory.Kind.OUTSIDE_REGIME)).isTrue();
    }

    @Test
    void aRefusalNamesTheRigsLimits() {
        TestPlanner light = PLANNER.withLoadLimits(Force.ofNewtons(0), Force.ofNewtons(500));
        assertThat(refusal(light, 50).limits()).containsExactly(PlanLimit.ENTROPY_PEAK, PlanLimit.HIGHEST_LOAD);
        UnreachableFactorException cornered =
                refusal(light.withSpeedLimits(Speed.ofMetresPerSecond(0.12), Speed.ofMetresPerSecond(1)), 50);
        assertThat(cornered.limits()).containsExactly(PlanLimit.LOWEST_SPEED, PlanLimit.HIGHEST_LOAD);
        assertClose(Paper.values(cornered.operatingPoint()), new double[] {0.12, 500, 301.7}, 1e-12);
        assertThat(refusal(PLANNER.withVaried(DutyParameter.TEMPERATURE), 2).limits())
                .containsExactly(PlanLimit.LOWEST_TEMPERATURE);
    }

    @Test
    void changingTemperatureWithAConstantViscosityIsFlagged() {
        AcceleratedTest test = PLANNER.withVaried(DutyParameter.TEMPERATURE).plan(1.1);
        assertPoint(test, 0.14, 400, 301.7 / 1.1);
        assertThat(test.hasAdvisory(Advisory.Kind.ASSUMPTION)).isTrue();
    }

    /** The published lines end at 0.15517 m/s. */
    @Test
    void serviceOnTheBrinkOfAFullFilmIsFlaggedEvenWithoutRuns() {
        AcceleratedTest test = TestPlanner.of(MODEL, Paper.at(0.155)).plan(20);
        assertClose(test.accelerationFactor(), 20, 1e-9);
        assertThat(test.hasAdvisory(Advisory.Kind.WIDE_INTERVAL)).isTrue();
        assertThat(PLANNER.plan(20).advisories()).isEmpty();
    }

    @Test
    void aFactorOfOneIsServiceAndDirectionIsKept() {
        assertThat(PLANNER.plan(1).path()).containsExactly(Paper.at(0.14));
        assertPoint(TestPlanner.of(MODEL, Paper.at(-0.14)).plan(10), -0.1328014759, 683.5243853, 301.7);
    }

    @Test
    void impossibleRequestsGetClearErrors() {
        assertThatThrownBy(() -> TestPlanner.of(MODEL, Paper.at(0.43)).plan(20))
                .isInstanceOf(EstimationException.class)
                .hasMessageContainingAll("zero at the service point", "full film");
        assertThatThrownBy(() -> TestPlanner.of(MODEL, Paper.at(0)).plan(20)).hasMessageContaining("nothing slides");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLANNER.plan(0.05))
                .withMessageContaining("at least 1");
        assertThatIllegalArgumentException().isThrownBy(() -> PLANNER.plan(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(PLANNER::withVaried);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLANNER.withLoadLimits(Force.ofNewtons(2), Force.ofNewtons(1)));
        TestPlanner heavy = PLANNER.withLoadLimits(Force.ofNewtons(900), Force.ofNewtons(1000));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> heavy.withVaried(DutyParameter.SPEED).plan(2))
                .withMessageContaining("not varied");
        assertThatThrownBy(() -> heavy.withVaried(DutyParameter.LOAD).plan(2))
                .hasMessageContaining("too small for the rig");
        assertThatThrownBy(() -> heavy.withSpeedLimits(Speed.ofMetresPerSecond(5), Speed.ofMetresPerSecond(6))
                        .plan(2))
                .hasMessageContaining("no operating point");
        assertThatThrownBy(() -> PLANNER.plan(2).accelerationFactorInterval(0.9))
                .hasMessageContaining("no scatter");
    }

    @Test
    void anInterruptStopsTheSearch() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> PLANNER.plan(2)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static UnreachableFactorException refusal(TestPlanner planner, double factor) {
        return catchThrowableOfType(UnreachableFactorException.class, () -> planner.plan(factor));
    }

    private static double speed(AcceleratedTest test) {
        return test.operatingPoint().speed().toMetresPerSecond();
    }

    private static void assertPoint(AcceleratedTest test, double... expected) {
        assertClose(Paper.values(test.operatingPoint()), expected, 1e-6);
    }
}
