package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A linear speed. Its sign gives the direction of sliding. */
public final class Speed extends Quantity<Speed> {
    private Speed(double metresPerSecond) {
        super(Checks.finite("speed in metres per second", metresPerSecond));
    }

    /**
     * {@return a speed given in metres per second}
     *
     * @param metresPerSecond the value, finite
     */
    public static Speed ofMetresPerSecond(double metresPerSecond) {
        return new Speed(metresPerSecond);
    }

    /**
     * {@return a speed given in millimetres per second}
     *
     * @param millimetresPerSecond the value, finite
     */
    public static Speed ofMillimetresPerSecond(double millimetresPerSecond) {
        return new Speed(Checks.finite("speed in millimetres per second", millimetresPerSecond) / 1e3);
    }

    /** {@return this speed in metres per second} */
    public double toMetresPerSecond() {
        return si;
    }

    /** {@return this speed in millimetres per second} */
    public double toMillimetresPerSecond() {
        return si * 1e3;
    }

    @Override
    public String toString() {
        return describe(toMetresPerSecond(), "m/s");
    }
}
