package io.github.tribolife.entropy.internal.curve;

/** Friction as a falling function of the Hersey parameter, before the regime's ends cut it off. */
public interface FrictionProfile {
    double frictionAt(double hersey);

    double slopeAt(double hersey);

    double herseyAt(double friction);

    /** Where the formula changes. */
    double[] knots();

    /** The standard deviation of one run about the true curve. */
    double scatter();

    double degreesOfFreedom();

    /** The standard error of the friction, in parts that are independent and shared by all Hersey parameters. */
    double[] errorPartsAt(double hersey);
}
