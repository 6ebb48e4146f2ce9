package io.github.tribolife.core.internal;

import java.time.Duration;

/** Durations as real numbers, without the 292-year overflow of {@link Duration#toNanos()}. */
public final class Durations {
    private static final double LONGEST_SECONDS = 9e18;

    private Durations() {}

    public static double toSeconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }

    public static double toHours(Duration duration) {
        return toSeconds(duration) / 3600;
    }

    public static Duration ofSeconds(double seconds) {
        double whole = Math.floor(Checks.between("duration in seconds", seconds, -LONGEST_SECONDS, LONGEST_SECONDS));
        return Duration.ofSeconds((long) whole, Math.round((seconds - whole) * 1e9));
    }
}
