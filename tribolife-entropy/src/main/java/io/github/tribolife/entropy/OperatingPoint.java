package io.github.tribolife.entropy;

import io.github.tribolife.core.Column;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Speed;
import io.github.tribolife.core.Temperature;
import io.github.tribolife.core.internal.Checks;
import java.util.List;
import java.util.function.Function;

/**
 * The conditions under which a contact slides.
 *
 * @param speed the sliding speed; its direction makes no difference to wear
 * @param load the normal load, positive
 * @param temperature the bulk temperature of the contact
 */
public record OperatingPoint(Speed speed, Force load, Temperature temperature) {
    /**
     * Checks that the load is positive.
     *
     * @param speed the sliding speed
     * @param load the normal load, positive
     * @param temperature the bulk temperature of the contact
     */
    public OperatingPoint {
        Checks.present("speed", speed);
        Checks.positive("load in newtons", Checks.present("load", load).toNewtons());
        Checks.present("temperature", temperature);
    }

    /**
     * {@return an operating point}
     *
     * @param speed the sliding speed
     * @param load the normal load, positive
     * @param temperature the bulk temperature of the contact
     */
    public static OperatingPoint of(Speed speed, Force load, Temperature temperature) {
        return new OperatingPoint(speed, load, temperature);
    }

    /**
     * {@return this point at another speed}
     *
     * @param speed the sliding speed
     */
    public OperatingPoint withSpeed(Speed speed) {
        return of(speed, load, temperature);
    }

    /**
     * {@return this point under another load}
     *
     * @param load the normal load, positive
     */
    public OperatingPoint withLoad(Force load) {
        return of(speed, load, temperature);
    }

    /**
     * {@return this point at another temperature}
     *
     * @param temperature the bulk temperature of the contact
     */
    public OperatingPoint withTemperature(Temperature temperature) {
        return of(speed, load, temperature);
    }

    @Override
    public String toString() {
        return speed + ", " + load + ", " + temperature;
    }

    double unsignedSpeed() {
        return Math.abs(speed.toMetresPerSecond());
    }

    /** The entropy rate in W/K when friction times load sharing is {@code dissipation}. */
    double entropyRate(double dissipation) {
        return Checks.finite("entropy rate", dissipation * load.toNewtons() * unsignedSpeed() / temperature.toKelvin());
    }

    static <T> List<Column> columns(List<T> items, Function<T, OperatingPoint> point) {
        List<OperatingPoint> points = items.stream().map(point).toList();
        return List.of(
                Column.ofNumbers("Speed", "m/s", points, each -> each.speed.toMetresPerSecond()),
                Column.ofNumbers("Load", "N", points, each -> each.load.toNewtons()),
                Column.ofNumbers("Temperature", "K", points, each -> each.temperature.toKelvin()));
    }
}
