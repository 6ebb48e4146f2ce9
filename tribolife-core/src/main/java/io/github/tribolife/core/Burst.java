package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import java.time.Duration;

/** One short recording taken during a long test. */
public final class Burst {
    private final Duration time;
    private final Signal signal;

    private Burst(Duration time, Signal signal) {
        this.time = time;
        this.signal = signal;
    }

    /**
     * {@return a burst}
     *
     * @param time when the recording started, since the test began
     * @param signal what was recorded
     */
    public static Burst of(Duration time, Signal signal) {
        return new Burst(Checks.nonNegative("time", time), Checks.present("signal", signal));
    }

    /** {@return when the recording started, since the test began} */
    public Duration time() {
        return time;
    }

    /** {@return what was recorded} */
    public Signal signal() {
        return signal;
    }

    @Override
    public String toString() {
        return "Burst at " + Text.duration(time) + ": " + signal;
    }
}
