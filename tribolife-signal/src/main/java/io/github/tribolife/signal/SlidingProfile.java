package io.github.tribolife.signal;

import io.github.tribolife.core.Length;
import io.github.tribolife.core.RotationalSpeed;
import io.github.tribolife.core.Speed;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Durations;
import java.time.Duration;

/**
 * How a shaft's speed varies, which sets how far it slides. Both directions add up, and the frequency of reversal does
 * not matter. For logged speeds, see {@link FrictionTrace#slidingDistance}. Immutable.
 */
public final class SlidingProfile {
    private final String shape;
    private final RotationalSpeed topSpeed;
    private final double meanShare;

    private SlidingProfile(String shape, RotationalSpeed topSpeed, double meanShare) {
        Checks.positive("speed in rpm", Checks.present("speed", topSpeed).toRevolutionsPerMinute());
        this.shape = shape;
        this.topSpeed = topSpeed;
        this.meanShare = meanShare;
    }

    /**
     * {@return a speed of constant magnitude, in one direction or reversing at once}
     *
     * @param speed positive
     */
    public static SlidingProfile constant(RotationalSpeed speed) {
        return new SlidingProfile("Constant", speed, 1);
    }

    /**
     * {@return straight ramps between the top speeds of the two directions: a saw-tooth or a triangle} The mean speed
     * is half the top speed.
     *
     * @param topSpeed positive
     */
    public static SlidingProfile sawTooth(RotationalSpeed topSpeed) {
        return new SlidingProfile("Saw-tooth", topSpeed, 0.5);
    }

    /**
     * {@return a sinusoidal speed, as from a crank} The mean speed is 2/π of the top speed.
     *
     * @param topSpeed positive
     */
    public static SlidingProfile sinusoidal(RotationalSpeed topSpeed) {
        return new SlidingProfile("Sinusoidal", topSpeed, 2 / Math.PI);
    }

    /**
     * {@return the mean magnitude of the sliding speed over a cycle}
     *
     * @param radius half the shaft's diameter, positive
     */
    public Speed meanSpeed(Length radius) {
        return Speed.ofMetresPerSecond(
                meanShare * topSpeed.atRadius(Checks.present("radius", radius)).toMetresPerSecond());
    }

    /**
     * {@return the distance slid: exact for whole cycles, and otherwise out by a fraction of one stroke}
     *
     * @param radius half the shaft's diameter, positive
     * @param runningTime how long the shaft turned
     */
    public Length distance(Length radius, Duration runningTime) {
        return Length.ofMetres(meanSpeed(radius).toMetresPerSecond()
                * Durations.toSeconds(Checks.nonNegative("runningTime", runningTime)));
    }

    @Override
    public String toString() {
        return shape + " speed with a top of " + topSpeed;
    }
}
