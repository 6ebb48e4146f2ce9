package io.github.tribolife.entropy;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Temperature;
import io.github.tribolife.core.Viscosity;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ViscosityLawTest {
    /** Prost et al., Table 2, worked with SciPy; published as 85, 3.6, 174 and 27. */
    @Test
    void waltherReachesRoomAndRigTemperatures() {
        ViscosityLaw polyglycol = walther(46, 9, 1040);
        ViscosityLaw silicone = ViscosityLaw.waltherOfKinematic(130 / 0.95, 52 / 0.95, 950);
        assertClose(
                new double[] {at(polyglycol, 25), at(polyglycol, 160), at(silicone, 25), at(silicone, 160)},
                new double[] {85.3515824416, 3.58465349949, 173.866471886, 27.1148349515},
                1e-10);
    }

    /** The line is numpy.polyfit's on ln η. */
    @Test
    void theExponentialLawIsFittedToPoints() {
        ViscosityLaw law = ViscosityLaw.fitExponential(Map.of(
                Temperature.ofCelsius(20), viscosity(88),
                Temperature.ofCelsius(40), viscosity(39),
                Temperature.ofCelsius(60), viscosity(20.5),
                Temperature.ofCelsius(80), viscosity(12.1)));
        assertClose(law.temperatureCoefficient(Temperature.ofCelsius(0)), 0.03297765422805908, 1e-12);
        assertClose(at(law, 50), Math.exp(14.070361163636013 - 0.03297765422805908 * 323.15), 1e-12);
    }

    @Test
    void oilThatThickensWhenWarmIsRefused() {
        Temperature warm = Temperature.ofCelsius(40);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> walther(9, 46, 900))
                .withMessageContaining("must fall");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ViscosityLaw.exponential(viscosity(9), warm, -0.02))
                .withMessageContaining("temperatureCoefficient");
        assertThatThrownBy(() -> ViscosityLaw.fitExponential(
                        Map.of(warm, viscosity(9), Temperature.ofCelsius(90), viscosity(46))))
                .isInstanceOf(EstimationException.class);
    }

    @Test
    void inputBeyondWalthersLawIsRefused() {
        Temperature warm = Temperature.ofCelsius(40);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> walther(46, 9, 1.04))
                .withMessageContaining("kg/m³");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> walther(1, 0.2, 900))
                .withMessageContaining("above 0.3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ViscosityLaw.walther(warm, viscosity(46), warm, viscosity(9), 900));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> walther(46, 9, 1040).at(Temperature.ofKelvin(25)))
                .withMessageContaining("temperature in kelvin");
    }

    static ViscosityLaw walther(double at40, double at100, double density) {
        return ViscosityLaw.walther(
                Temperature.ofCelsius(40), viscosity(at40), Temperature.ofCelsius(100), viscosity(at100), density);
    }

    private static Viscosity viscosity(double millipascalSeconds) {
        return Viscosity.ofMillipascalSeconds(millipascalSeconds);
    }

    private static double at(ViscosityLaw law, double celsius) {
        return law.at(Temperature.ofCelsius(celsius)).toMillipascalSeconds();
    }
}
