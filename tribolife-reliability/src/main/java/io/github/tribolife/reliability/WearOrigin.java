package io.github.tribolife.reliability;

/** Where a path starts when it has no row at time 0. A row at time 0 is always taken as the part's initial wear. */
public enum WearOrigin {
    /** The part had no wear at time 0, so its first reading is all wear. */
    UNWORN_WHEN_NEW,
    /** The initial wear is unknown, so only the changes after the first reading say how fast the part wears. */
    FIRST_READING
}
