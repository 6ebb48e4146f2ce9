package io.github.tribolife.signal;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Length;
import io.github.tribolife.core.RotationalSpeed;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms: a saw-tooth of ±20 rpm turns 600 times an hour, each 8π mm on this shaft. */
class DiametricWearTest {
    private static final RotationalSpeed TOP = RotationalSpeed.ofRevolutionsPerMinute(20);
    private static final Length RADIUS = Length.ofMillimetres(4);
    private static final double[] ONE_HOUR =
            IntStream.rangeClosed(0, 18_000).mapToDouble(i -> i / 5.0).toArray();

    @Test
    void profilesAndLoggedSpeedsGiveTheSameDistances() {
        double sawTooth = 600 * 0.008 * Math.PI;

        assertClose(inAnHour(SlidingProfile.sawTooth(TOP)), sawTooth, 1e-14);
        assertClose(inAnHour(SlidingProfile.constant(TOP)), 2 * sawTooth, 1e-14);
        assertClose(inAnHour(SlidingProfile.sinusoidal(TOP)), 19.2, 1e-14);
        assertClose(logged(ONE_HOUR, time -> 8 * Math.abs(time % 10 - 5) - 20), sawTooth, 1e-11);
        assertClose(logged(ONE_HOUR, time -> 20 * Math.sin(time * Math.PI / 30)), 19.2, 1e-4);
    }

    @Test
    void aGapInTheSpeedsIsNotGuessed() {
        double[] gapped =
                Arrays.stream(ONE_HOUR).filter(t -> t <= 600 || t >= 3000).toArray();

        assertThatExceptionOfType(EstimationException.class)
                .isThrownBy(() -> logged(gapped, time -> 20))
                .withMessageContaining("unknown for 40 min from 10 min");
        assertClose(logged(gapped, time -> time < 300 ? 20 : 0), 100 * 0.008 * Math.PI, 1e-3);
    }

    @Test
    void theRateIsTheMeanChangeOverTheDistance() {
        DiametricWear wear =
                DiametricWear.ofBore(bore(8.033, 8.031, 8.035), bore(8.043, 8.046, 8.055), Length.ofKilometres(5));

        assertClose(wear.diameterChange().toMicrometres(), 15, 1e-11);
        assertClose(wear.rateInMicrometresPerKilometre(), 3, 1e-11);
        assertClose(wear.toTable().numbers("Change"), new double[] {10, 15, 20}, 1e-11);
        assertThat(wear.toString()).endsWith("3 µm/km");
    }

    @Test
    void aBoreThatNarrowedIsFlaggedAndBadInputRefused() {
        DiametricWear wear = DiametricWear.ofBore(bore(8.033), bore(8.031), Length.ofKilometres(1));

        assertClose(wear.rateInMicrometresPerKilometre(), -2, 1e-11);
        assertThat(wear.hasAdvisory(Advisory.Kind.SUSPECT_DATA)).isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> DiametricWear.ofBore(bore(8), bore(8, 8), RADIUS));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DiametricWear.ofBore(bore(8), bore(8), Length.ofMetres(0)));
    }

    private static double inAnHour(SlidingProfile profile) {
        return profile.distance(RADIUS, Duration.ofHours(1)).toMetres();
    }

    private static double logged(double[] seconds, DoubleUnaryOperator speed) {
        return FrictionTrace.of(seconds, new double[seconds.length])
                .withSpeedsInRevolutionsPerMinute(
                        Arrays.stream(seconds).map(speed).toArray())
                .slidingDistance(RADIUS)
                .toMetres();
    }

    private static List<Length> bore(double... millimetres) {
        return Arrays.stream(millimetres).mapToObj(Length::ofMillimetres).toList();
    }
}
