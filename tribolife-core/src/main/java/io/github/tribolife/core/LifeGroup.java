package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;

/**
 * Specimens whose lives are known to lie between the same two times, in the user's unit. Equal ends are failures at
 * that time; an infinite upper end is a suspension; a lower end of 0 means failed before the first inspection.
 *
 * @param lower the last time at which they were known to work
 * @param upper the first time at which they were known to have failed, or infinity
 * @param count the number of specimens, at least 1
 */
public record LifeGroup(double lower, double upper, long count) {
    /**
     * Checks the times and the count.
     *
     * @param lower the last time at which they were known to work
     * @param upper the first time at which they were known to have failed, or infinity
     * @param count the number of specimens, at least 1
     */
    public LifeGroup {
        Checks.atLeast("count", count, 1);
        if (upper == Double.POSITIVE_INFINITY) {
            Checks.positive("suspension time", lower);
        } else if (lower == upper) {
            Checks.positive("failure time", lower);
        } else if (!(upper > Checks.nonNegative("lower", lower))) {
            throw Checks.invalid("upper", upper, "at least the lower end, " + Text.exact(lower));
        }
    }

    /** {@return whether the specimens failed at a known time} */
    public boolean isFailure() {
        return lower == upper;
    }

    /** {@return whether the specimens were still running when they were last seen} */
    public boolean isSuspension() {
        return upper == Double.POSITIVE_INFINITY;
    }

    /** {@return whether the specimens failed between two inspections, or before the first} */
    public boolean isInterval() {
        return !isFailure() && !isSuspension();
    }
}
