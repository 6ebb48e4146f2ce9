package io.github.tribolife.signal;

import io.github.tribolife.core.internal.Text;
import java.time.Duration;

/** Consecutive bursts in one state, as judged after the test. See {@link MonitorHistory#phases()}. */
public final class OperatingPhase {
    private final OperatingState state;
    private final int firstBurst;
    private final int burstCount;
    private final Duration start;
    private final Duration end;

    OperatingPhase(OperatingState state, int firstBurst, int burstCount, Duration start, Duration end) {
        this.state = state;
        this.firstBurst = firstBurst;
        this.burstCount = burstCount;
        this.start = start;
        this.end = end;
    }

    /** {@return how the machine was running} */
    public OperatingState state() {
        return state;
    }

    /** {@return the index of the phase's first burst, counted from 0} */
    public int firstBurst() {
        return firstBurst;
    }

    /** {@return the number of bursts in the phase} */
    public int burstCount() {
        return burstCount;
    }

    /** {@return the time of the phase's first burst, since the test began} */
    public Duration start() {
        return start;
    }

    /** {@return the start of the next phase, or for the last phase the time of its last burst} */
    public Duration end() {
        return end;
    }

    @Override
    public String toString() {
        return state.words() + " from " + Text.duration(start) + " to " + Text.duration(end);
    }
}
