package io.github.tribolife.entropy;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;

/**
 * How the entropy rate answers to each duty parameter: a gradient or a set of elasticities.
 *
 * @param bySpeed in W/K per m/s for a gradient; a pure number for elasticities
 * @param byLoad in W/K per N for a gradient; a pure number for elasticities
 * @param byTemperature in W/K per K for a gradient; a pure number for elasticities
 */
public record EntropySensitivity(double bySpeed, double byLoad, double byTemperature) {
    /**
     * {@return the value for one parameter}
     *
     * @param parameter the parameter
     */
    public double by(DutyParameter parameter) {
        return switch (Checks.present("parameter", parameter)) {
            case SPEED -> bySpeed;
            case LOAD -> byLoad;
            case TEMPERATURE -> byTemperature;
        };
    }

    @Override
    public String toString() {
        return "by speed " + Text.number(bySpeed) + ", by load " + Text.number(byLoad) + ", by temperature "
                + Text.number(byTemperature);
    }
}
