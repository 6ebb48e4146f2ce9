package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A speed of rotation. Its sign gives the direction. */
public final class RotationalSpeed extends Quantity<RotationalSpeed> {
    private static final double RADIANS_PER_SECOND_PER_RPM = Math.PI / 30;

    private RotationalSpeed(double radiansPerSecond) {
        super(Checks.finite("rotational speed in radians per second", radiansPerSecond));
    }

    /**
     * {@return a rotational speed given in radians per second}
     *
     * @param radiansPerSecond the value, finite
     */
    public static RotationalSpeed ofRadiansPerSecond(double radiansPerSecond) {
        return new RotationalSpeed(radiansPerSecond);
    }

    /**
     * {@return a rotational speed given in revolutions per minute}
     *
     * @param revolutionsPerMinute the value, finite
     */
    public static RotationalSpeed ofRevolutionsPerMinute(double revolutionsPerMinute) {
        return new RotationalSpeed(Checks.finite("rotational speed in revolutions per minute", revolutionsPerMinute)
                * RADIANS_PER_SECOND_PER_RPM);
    }

    /** {@return this rotational speed in radians per second} */
    public double toRadiansPerSecond() {
        return si;
    }

    /** {@return this rotational speed in revolutions per minute} */
    public double toRevolutionsPerMinute() {
        return si / RADIANS_PER_SECOND_PER_RPM;
    }

    /**
     * {@return the speed of a surface that turns at this rate}
     *
     * @param radius the surface's distance from the axis, positive
     */
    public Speed atRadius(Length radius) {
        return Speed.ofMetresPerSecond(si * Checks.positive("radius in metres", radius.toMetres()));
    }

    @Override
    public String toString() {
        return describe(toRevolutionsPerMinute(), "rpm");
    }
}
