package io.github.tribolife.bayes.internal.wear;

import org.jspecify.annotations.Nullable;

/** The priors on k, on σ and, when the model has one, on the offset. */
public record WearPriors(
        PriorShape coefficient, PriorShape noise, @Nullable PriorShape offset) {
    WearPriors withCoefficient(PriorShape other) {
        return new WearPriors(other, noise, offset);
    }

    WearPriors withNoise(PriorShape other) {
        return new WearPriors(coefficient, other, offset);
    }

    WearPriors withOffset(PriorShape other) {
        return new WearPriors(coefficient, noise, other);
    }

    /** How many of the line's parameters have a flat prior. */
    int flatCount() {
        return (coefficient.isFlat() ? 1 : 0) + (offset != null && offset.isFlat() ? 1 : 0);
    }
}
