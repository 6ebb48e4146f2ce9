package io.github.tribolife.signal;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Length;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.Torque;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TorqueLimitTest {
    private static final TorqueLimit LIMIT = TorqueLimit.of(Torque.ofNewtonMetres(0.8));

    @Test
    void positionsFailInEitherDirectionOrAreSuspendedWhenTheyStop() {
        LifeData lives = LIMIT.lifeData(List.of(
                hourly(0.2, -0.3, 0.8),
                hourly(0.2, -0.3, 0.5, -0.9, 0).withSpeedsInRevolutionsPerMinute(new double[] {20, -20, 20, -20, 0}),
                hourly(0.2, -0.2, 0.2, -0.2, 0.79),
                hourly(0.2, -0.2, 0, 0).withSpeedsInRevolutionsPerMinute(new double[] {20, -20, 0.01, 0})));

        assertThat(lives.groups())
                .containsExactlyInAnyOrderElementsOf(
                        LifeData.ofFailures(2, 3).plusSuspensions(4, 1).groups());
        assertThat(lives.unit()).isEqualTo("h");
        assertThat(lives.advisories()).isEmpty();
    }

    @Test
    void aSpikeIsFlaggedAndCanBeIgnored() {
        TorqueLog spiked = hourly(0.2, 0.9, 0.2, 0.2, 0.2).withName("position 2");
        TorqueLimit patient = LIMIT.withConsecutiveReadings(2);

        assertThat(LIMIT.lifeData(List.of(spiked)).toString()).contains("position 2 reached the limit at 1 h");
        assertThat(patient.failureTime(spiked)).isEmpty();
        assertThat(patient.failureTime(hourly(0.2, 0.9, 0.2, 0.9, -0.9))).contains(Duration.ofHours(3));
        assertThat(patient.lifeData(List.of(hourly(0.2, 0.2, 0.9))).hasAdvisory(Advisory.Kind.LIMIT_REACHED))
                .isTrue();
    }

    @Test
    void breakAwayTorqueAtTimeZeroIsNoLife() {
        TorqueLog log = hourly(0.9, 0.2, 0.9);

        assertThatExceptionOfType(EstimationException.class)
                .isThrownBy(() -> LIMIT.lifeData(List.of(log)))
                .withMessageContaining("withStartUp");
        assertThat(LIMIT.withStartUp(Duration.ofMinutes(1)).failureTime(log)).contains(Duration.ofHours(2));
    }

    @Test
    void timesOfDayAreFlagged() {
        TorqueLog log = TorqueLog.ofNewtonMetres(new double[] {50_000, 51_000}, new double[] {0.2, 0.9});

        assertThat(LIMIT.lifeData(List.of(log)).hasAdvisory(Advisory.Kind.ASSUMPTION))
                .isTrue();
    }

    @Test
    void theIdleTorqueComesOffInBothDirectionsUpToTheFailure() {
        TorqueLog log = hourly(0.148, -0.246, 0.834, 0);

        FrictionTrace trace = log.until(LIMIT.failureTime(log).orElseThrow())
                .toFriction(Torque.ofNewtonMetres(0.05), Force.ofNewtons(245), Length.ofMillimetres(4));

        assertClose(trace.coefficients(), new double[] {0.1, -0.2, 0.8}, 1e-12);
    }

    private static TorqueLog hourly(double... torques) {
        return TorqueLog.ofNewtonMetres(
                IntStream.range(0, torques.length).mapToDouble(i -> 3600.0 * i).toArray(), torques);
    }
}
