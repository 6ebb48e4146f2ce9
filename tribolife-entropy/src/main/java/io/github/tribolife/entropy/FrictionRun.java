package io.github.tribolife.entropy;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;

/**
 * The steady friction measured at one operating point.
 *
 * @param operatingPoint where it was measured
 * @param friction the friction coefficient µ, positive
 */
public record FrictionRun(OperatingPoint operatingPoint, double friction) {
    /**
     * Checks that the friction is positive.
     *
     * @param operatingPoint where it was measured
     * @param friction the friction coefficient µ, positive
     */
    public FrictionRun {
        Checks.present("operatingPoint", operatingPoint);
        Checks.positive("friction", friction);
    }

    /**
     * {@return a run}
     *
     * @param operatingPoint where it was measured
     * @param friction the friction coefficient µ, positive
     */
    public static FrictionRun of(OperatingPoint operatingPoint, double friction) {
        return new FrictionRun(operatingPoint, friction);
    }

    /**
     * {@return the entropy rate ξµNv/T from the measured friction, in W/K}
     *
     * @param sharing turns the measured µ into ξ
     */
    public double entropyRate(LoadSharing sharing) {
        return operatingPoint.entropyRate(Checks.present("sharing", sharing).at(friction) * friction);
    }

    @Override
    public String toString() {
        return "µ " + Text.number(friction) + " at " + operatingPoint;
    }
}
