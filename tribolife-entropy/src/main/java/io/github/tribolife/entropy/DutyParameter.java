package io.github.tribolife.entropy;

/** A condition that a test rig can change to speed up wear. */
public enum DutyParameter {
    /** The sliding speed. */
    SPEED,
    /** The normal load. */
    LOAD,
    /** The bulk temperature of the contact. */
    TEMPERATURE
}
