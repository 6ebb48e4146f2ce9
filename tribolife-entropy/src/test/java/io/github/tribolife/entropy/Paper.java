package io.github.tribolife.entropy;

import io.github.tribolife.core.Force;
import io.github.tribolife.core.Speed;
import io.github.tribolife.core.Temperature;
import io.github.tribolife.core.Viscosity;
import java.util.List;

/** The tables of Li, Liu, Liao and Liang, Lubricants 2022, 10, 71. */
final class Paper {
    static final Viscosity VISCOSITY = Viscosity.ofMillipascalSeconds(38.4);
    static final ViscosityLaw OIL = ViscosityLaw.constant(VISCOSITY);
    static final ViscosityLaw THINNING_OIL = ViscosityLaw.exponential(VISCOSITY, Temperature.ofKelvin(301.7), 0.026);

    static final List<FrictionRun> TABLE_1 = List.of(
            run(0.14, 399.99, 32.27, 0.059),
            run(0.095, 399.91, 24.33, 0.078),
            run(0.071, 399.95, 25.94, 0.071),
            run(0.047, 399.93, 25.52, 0.074),
            run(0.14, 800.03, 30.25, 0.082),
            run(0.094, 799.98, 30.89, 0.085));

    private Paper() {}

    /** Equations 36 and 37. */
    static EntropyModel publishedLines(ViscosityLaw oil) {
        return EntropyModel.of(StribeckCurve.ofLines(-2.1674, 0.0913, -83.2004, 1.2394, oil));
    }

    static OperatingPoint at(double speed) {
        return at(speed, 400, 301.7);
    }

    static OperatingPoint at(double speed, double load, double kelvin) {
        return OperatingPoint.of(Speed.ofMetresPerSecond(speed), Force.ofNewtons(load), Temperature.ofKelvin(kelvin));
    }

    static FrictionRun run(double speed, double load, double celsius, double friction) {
        return FrictionRun.of(at(speed, load, celsius + 273.15), friction);
    }

    static double[] values(OperatingPoint point) {
        return new double[] {
            point.speed().toMetresPerSecond(),
            point.load().toNewtons(),
            point.temperature().toKelvin()
        };
    }
}
