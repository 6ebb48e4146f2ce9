package io.github.tribolife.signal;

import io.github.tribolife.core.internal.Text;

/** A change of state, as a {@link MonitorSession}'s listeners hear it. */
public final class StateTransition {
    private final OperatingState from;
    private final StateAssessment assessment;

    StateTransition(OperatingState from, StateAssessment assessment) {
        this.from = from;
        this.assessment = assessment;
    }

    /** {@return the state before} */
    public OperatingState from() {
        return from;
    }

    /** {@return the state after} */
    public OperatingState to() {
        return assessment.state();
    }

    /** {@return the assessment of the first burst in the new state, with its time and evidence} */
    public StateAssessment assessment() {
        return assessment;
    }

    @Override
    public String toString() {
        return from.words() + " to " + to().words() + " at " + Text.duration(assessment.time());
    }
}
