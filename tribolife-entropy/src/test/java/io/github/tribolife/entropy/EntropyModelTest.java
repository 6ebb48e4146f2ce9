package io.github.tribolife.entropy;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.ArchardLaw;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Speed;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.Volume;
import java.time.Duration;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EntropyModelTest {
    private static final EntropyModel MODEL = Paper.publishedLines(Paper.OIL);

    @Property(seed = "1", tries = 400)
    void gradientsAndElasticitiesMatchCentralDifferences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        EntropyModel model = Simulated.anyModel(random);
        double[] at = Paper.values(Simulated.anyPoint(model, random.nextDouble(0.0005, 0.0145), random));
        at[0] *= random.nextBoolean() ? 1 : -1;
        OperatingPoint point = Paper.at(at[0], at[1], at[2]);
        double rate = model.entropyRate(point);
        for (DutyParameter parameter : DutyParameter.values()) {
            int i = parameter.ordinal();
            double numerical = (rateWith(model, at, i, 1 + 1e-7) - rateWith(model, at, i, 1 - 1e-7)) / 2e-7;
            double tolerance = 1e-6 * (rate + Math.abs(numerical));
            assertThat(model.gradient(point).by(parameter) * at[i]).isCloseTo(numerical, within(tolerance));
            assertThat(model.elasticities(point).by(parameter) * rate).isCloseTo(numerical, within(tolerance));
        }
    }

    @Property(seed = "2", tries = 400)
    void ratesAreNeverNegative(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        OperatingPoint point =
                Paper.at(random.nextDouble(-1, 1), Math.pow(10, random.nextDouble(-2, 6)), random.nextDouble(250, 500));
        assertThat(Simulated.anyModel(random).entropyRate(point))
                .isNotNegative()
                .isFinite();
    }

    @Test
    void aFullFilmProducesNoEntropyAndSaysSo() {
        OperatingPoint fast = Paper.at(0.43);
        assertThat(MODEL.entropyRate(fast)).isZero();
        assertThat(MODEL.gradient(fast)).isEqualTo(new EntropySensitivity(0, 0, 0));
        assertThat(MODEL.advisoriesAt(fast)).extracting(Advisory::kind).containsExactly(Advisory.Kind.OUTSIDE_REGIME);
        assertThat(MODEL.advisoriesAt(Paper.at(0.1))).isEmpty();
        assertThatThrownBy(() -> MODEL.elasticities(fast)).isInstanceOf(EstimationException.class);
    }

    @Test
    void atRestTheRateRisesWithBoundaryFriction() {
        double boundaryFriction = 0.0913 - 2.1674 * 0.2394 / 83.2004;
        assertClose(MODEL.gradient(Paper.at(0)).bySpeed(), boundaryFriction * 400 / 301.7, 1e-12);
    }

    @Test
    void aPointBeyondTheRunsIsAnExtrapolation() {
        EntropyModel fitted = EntropyModel.of(StribeckCurve.fit(Paper.TABLE_1, Paper.OIL));
        assertThat(fitted.advisoriesAt(Paper.at(0.1))).isEmpty();
        assertThat(fitted.advisoriesAt(Paper.at(1, 4000, 301.7)).toString())
                .contains("extrapolation", "speed", "load")
                .doesNotContain("temperature");
    }

    @Test
    void theSurfaceHasARowForEachSpeedAndLoad() {
        Table surface = MODEL.surfaceTable(Paper.at(0.1), Speed.ofMetresPerSecond(0.18), Force.ofNewtons(800), 3);
        assertThat(surface.numbers("Load")).containsExactly(400, 400, 400, 600, 600, 600, 800, 800, 800);
        assertClose(surface.numbers("Entropy rate")[1], 1.39845752e-3, 5e-9);
        assertThat(surface.texts("Regime")).startsWith("mixed", "mixed", "hydrodynamic");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> MODEL.surfaceTable(Paper.at(0.1), Speed.ofMetresPerSecond(0.1), Force.ofNewtons(800), 3))
                .withMessageContaining("toSpeed");
    }

    /** With these lines ξ is 0.2 and µ 0.04 at 0.125 m/s and 400 N, and 0.8 and 0.1 at twice the load. */
    @Test
    void entropyAndArchardSideBySide() {
        EntropyModel model = EntropyModel.of(StribeckCurve.ofLines(-10, 0.16, -100, 1.4, Paper.OIL));
        AccelerationFactors factors = model.accelerationFactors(Paper.at(0.125), Paper.at(0.125, 800, 2 * 301.7));
        assertClose(factors.toTable().numbers(1), new double[] {10, 8}, 1e-13);
        assertClose(factors.byEntropyWithFrictionError(0.3, 0.3), 10, 1e-13);
        assertClose(factors.byEntropyWithFrictionError(0, 0.1), 12.1, 1e-13);
        assertClose(factors.byEntropyWithFrictionError(-0.5, 0), 40, 1e-13);
        assertThatIllegalArgumentException().isThrownBy(() -> factors.byEntropyWithFrictionError(-1, 0));
        Volume worn =
                model.archardVolume(ArchardLaw.ofSpecificWearRate(1e-6), Paper.at(-0.125), Duration.ofSeconds(8000));
        assertClose(worn.toCubicMillimetres(), 1e-6 * 0.2 * 400 * 1000, 1e-13);
    }

    @Test
    void aServiceRunAtTheHydrodynamicEndHasNoFactor() {
        assertThatThrownBy(() -> AccelerationFactors.between(
                        Paper.TABLE_1.get(0), Paper.TABLE_1.get(1), LoadSharing.between(0.085, 0.059)))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("zero in the service run");
    }

    private static double rateWith(EntropyModel model, double[] at, int index, double ratio) {
        double[] moved = at.clone();
        moved[index] *= ratio;
        return model.entropyRate(Paper.at(moved[0], moved[1], moved[2]));
    }
}
