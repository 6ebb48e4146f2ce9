package io.github.tribolife.bayes;

/** The natural logarithm of a probability density, up to a constant. Parallel chains call it from several threads. */
@FunctionalInterface
public interface LogDensity {
    /**
     * {@return the log density at a point; {@link Double#NEGATIVE_INFINITY} where the density is zero, never NaN}
     *
     * @param point one value per parameter; the array is reused, so do not keep it
     */
    double at(double[] point);
}
