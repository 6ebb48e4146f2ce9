package io.github.tribolife.reliability;

import io.github.tribolife.core.internal.Text;

/** A distribution whose parameters were stated, not estimated. */
record GivenWeibull(double shape, double scale, double location) implements WeibullDistribution {
    @Override
    public String toString() {
        return "Weibull distribution: shape " + Text.number(shape) + ", scale " + Text.number(scale)
                + (location > 0 ? ", location " + Text.number(location) : "");
    }
}
