package io.github.tribolife.entropy;

/** What carries the load of a lubricated contact. */
public enum LubricationRegime {
    /** Asperities carry all of it; friction is high and level. */
    BOUNDARY,
    /** Asperities and the film share it; friction falls as the Hersey parameter rises. */
    MIXED,
    /** The film carries all of it, and nothing wears. */
    HYDRODYNAMIC
}
