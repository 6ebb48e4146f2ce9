package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;

/** A thermodynamic temperature. It is always above absolute zero. */
public final class Temperature extends Quantity<Temperature> {
    private static final double KELVIN_AT_ZERO_CELSIUS = 273.15;

    private Temperature(double kelvin) {
        super(kelvin);
    }

    /**
     * {@return a temperature given in kelvin}
     *
     * @param kelvin the value, above 0
     */
    public static Temperature ofKelvin(double kelvin) {
        if (!(kelvin > 0 && Double.isFinite(kelvin))) {
            throw Checks.invalid("temperature in kelvin", kelvin, "finite and above absolute zero, 0 K");
        }
        return new Temperature(kelvin);
    }

    /**
     * {@return a temperature given in degrees Celsius}
     *
     * @param celsius the value, above −273.15
     */
    public static Temperature ofCelsius(double celsius) {
        if (!(celsius > -KELVIN_AT_ZERO_CELSIUS && Double.isFinite(celsius))) {
            throw Checks.invalid("temperature in degrees Celsius", celsius, "finite and above absolute zero, -273.15");
        }
        return new Temperature(celsius + KELVIN_AT_ZERO_CELSIUS);
    }

    /** {@return this temperature in kelvin} */
    public double toKelvin() {
        return si;
    }

    /** {@return this temperature in degrees Celsius} */
    public double toCelsius() {
        return si - KELVIN_AT_ZERO_CELSIUS;
    }

    @Override
    public String toString() {
        return describe(si, "K");
    }
}
