package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A torque. Its sign gives the direction. */
public final class Torque extends Quantity<Torque> {
    private Torque(double newtonMetres) {
        super(Checks.finite("torque in newton metres", newtonMetres));
    }

    /**
     * {@return a torque given in newton metres}
     *
     * @param newtonMetres the value, finite
     */
    public static Torque ofNewtonMetres(double newtonMetres) {
        return new Torque(newtonMetres);
    }

    /**
     * {@return a torque given in newton millimetres}
     *
     * @param newtonMillimetres the value, finite
     */
    public static Torque ofNewtonMillimetres(double newtonMillimetres) {
        return new Torque(Checks.finite("torque in newton millimetres", newtonMillimetres) / 1e3);
    }

    /** {@return this torque in newton metres} */
    public double toNewtonMetres() {
        return si;
    }

    /** {@return this torque in newton millimetres} */
    public double toNewtonMillimetres() {
        return si * 1e3;
    }

    @Override
    public String toString() {
        return describe(toNewtonMetres(), "N·m");
    }
}
