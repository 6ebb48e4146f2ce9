package io.github.tribolife.reliability;

/** How the mean wear grows with age: the form of the Gamma process's shape function v(t). */
public enum WearGrowth {
    /** Steady wear, v(t) = c·t: the stationary process. */
    LINEAR,
    /** v(t) = c·t<sup>b</sup>: running-in when b is below 1, accelerating wear when it is above. */
    POWER_LAW
}
