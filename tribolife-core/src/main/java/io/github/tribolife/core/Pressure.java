package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A pressure, stress or indentation hardness. It is always positive. */
public final class Pressure extends Quantity<Pressure> {
    private Pressure(double pascals) {
        super(Checks.positive("pressure in pascals", pascals));
    }

    /**
     * {@return a pressure given in pascals}
     *
     * @param pascals the value, positive
     */
    public static Pressure ofPascals(double pascals) {
        return new Pressure(pascals);
    }

    /**
     * {@return a pressure given in megapascals}
     *
     * @param megapascals the value, positive
     */
    public static Pressure ofMegapascals(double megapascals) {
        return new Pressure(Checks.positive("pressure in megapascals", megapascals) * 1e6);
    }

    /**
     * {@return a pressure given in gigapascals}
     *
     * @param gigapascals the value, positive
     */
    public static Pressure ofGigapascals(double gigapascals) {
        return new Pressure(Checks.positive("pressure in gigapascals", gigapascals) * 1e9);
    }

    /** {@return this pressure in pascals} */
    public double toPascals() {
        return si;
    }

    /** {@return this pressure in megapascals} */
    public double toMegapascals() {
        return si / 1e6;
    }

    /** {@return this pressure in gigapascals} */
    public double toGigapascals() {
        return si / 1e9;
    }

    @Override
    public String toString() {
        return describe(toMegapascals(), "MPa");
    }
}
