package io.github.tribolife.reliability;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How the relative errors of several experiments are summed up. */
public enum ErrorCriterion {
    /** The mean with signs, in which errors cancel: a measure of bias, which says little of any one experiment. */
    MEAN_SIGNED,
    /** The mean without signs: the error to expect in one experiment. */
    MEAN_ABSOLUTE,
    /** The largest error of any experiment, without its sign. */
    LARGEST_ABSOLUTE;

    double of(double[] errors) {
        DoubleStream values = Arrays.stream(errors).map(error -> this == MEAN_SIGNED ? error : Math.abs(error));
        return (this == LARGEST_ABSOLUTE ? values.max() : values.average()).orElseThrow();
    }
}
