package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A dynamic viscosity. It is always positive. */
public final class Viscosity extends Quantity<Viscosity> {
    private Viscosity(double pascalSeconds) {
        super(Checks.positive("viscosity in pascal seconds", pascalSeconds));
    }

    /**
     * {@return a viscosity given in pascal seconds}
     *
     * @param pascalSeconds the value, positive
     */
    public static Viscosity ofPascalSeconds(double pascalSeconds) {
        return new Viscosity(pascalSeconds);
    }

    /**
     * {@return a viscosity given in millipascal seconds (centipoise)}
     *
     * @param millipascalSeconds the value, positive
     */
    public static Viscosity ofMillipascalSeconds(double millipascalSeconds) {
        return new Viscosity(
                Checks.positive("viscosity in millipascal seconds (centipoise)", millipascalSeconds) / 1e3);
    }

    /** {@return this viscosity in pascal seconds} */
    public double toPascalSeconds() {
        return si;
    }

    /** {@return this viscosity in millipascal seconds (centipoise)} */
    public double toMillipascalSeconds() {
        return si * 1e3;
    }

    @Override
    public String toString() {
        return describe(toMillipascalSeconds(), "mPa·s");
    }
}
