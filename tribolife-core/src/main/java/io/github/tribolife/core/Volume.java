package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A volume, such as that of worn material or leaked oil. It is never negative. */
public final class Volume extends Quantity<Volume> {
    private Volume(double cubicMetres) {
        super(Checks.nonNegative("volume in cubic metres", cubicMetres));
    }

    /**
     * {@return a volume given in cubic metres}
     *
     * @param cubicMetres the value, zero or more
     */
    public static Volume ofCubicMetres(double cubicMetres) {
        return new Volume(cubicMetres);
    }

    /**
     * {@return a volume given in millilitres}
     *
     * @param millilitres the value, zero or more
     */
    public static Volume ofMillilitres(double millilitres) {
        return new Volume(Checks.nonNegative("volume in millilitres", millilitres) / 1e6);
    }

    /**
     * {@return a volume given in cubic millimetres}
     *
     * @param cubicMillimetres the value, zero or more
     */
    public static Volume ofCubicMillimetres(double cubicMillimetres) {
        return new Volume(Checks.nonNegative("volume in cubic millimetres", cubicMillimetres) / 1e9);
    }

    /** {@return this volume in cubic metres} */
    public double toCubicMetres() {
        return si;
    }

    /** {@return this volume in millilitres} */
    public double toMillilitres() {
        return si * 1e6;
    }

    /** {@return this volume in cubic millimetres} */
    public double toCubicMillimetres() {
        return si * 1e9;
    }

    @Override
    public String toString() {
        return describe(toCubicMillimetres(), "mm³");
    }
}
