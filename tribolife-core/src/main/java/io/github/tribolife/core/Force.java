package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A force, such as the normal load on a contact. */
public final class Force extends Quantity<Force> {
    private Force(double newtons) {
        super(Checks.finite("force in newtons", newtons));
    }

    /**
     * {@return a force given in newtons}
     *
     * @param newtons the value, finite
     */
    public static Force ofNewtons(double newtons) {
        return new Force(newtons);
    }

    /**
     * {@return a force given in kilonewtons}
     *
     * @param kilonewtons the value, finite
     */
    public static Force ofKilonewtons(double kilonewtons) {
        return new Force(Checks.finite("force in kilonewtons", kilonewtons) * 1e3);
    }

    /** {@return this force in newtons} */
    public double toNewtons() {
        return si;
    }

    /** {@return this force in kilonewtons} */
    public double toKilonewtons() {
        return si / 1e3;
    }

    @Override
    public String toString() {
        return describe(toNewtons(), "N");
    }
}
