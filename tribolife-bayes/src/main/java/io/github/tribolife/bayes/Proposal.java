package io.github.tribolife.bayes;

import java.util.random.RandomGenerator;

/**
 * A rule for suggesting a chain's next point. Parallel chains share it, so it should keep no state.
 *
 * <p>This one multiplies a positive parameter by a lognormal factor:
 *
 * <pre>{@code
 * Proposal scaling = (current, candidate, random) -> {
 *     candidate[0] = current[0] * Math.exp(0.5 * random.nextGaussian());
 *     return Math.log(candidate[0] / current[0]);
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Proposal {
    /**
     * Suggests a point.
     *
     * @param current where the chain stands
     * @param candidate receives the suggestion; it arrives as a copy of {@code current}
     * @param random the chain's generator, and the only source of randomness that keeps runs repeatable
     * @return ln q(current | candidate) − ln q(candidate | current), where q(a | b) is the density of suggesting a from
     *     b; zero for a symmetric rule
     */
    double propose(double[] current, double[] candidate, RandomGenerator random);

    /**
     * {@return a random walk that moves every parameter by a uniform step}
     *
     * @param halfWidths the largest step of each parameter, in its unit, positive
     */
    static Proposal uniformWalk(double... halfWidths) {
        return new UniformWalk(halfWidths);
    }
}
