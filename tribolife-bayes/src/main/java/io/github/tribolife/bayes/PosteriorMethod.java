package io.github.tribolife.bayes;

/** How a wear posterior is computed. The two agree within the sampler's Monte Carlo error. */
public enum PosteriorMethod {
    /** Metropolis–Hastings chains, with their traces and diagnostics. */
    SAMPLING,
    /** Adaptive numerical integration: no seed, no Monte Carlo error, and better for very small probabilities. */
    QUADRATURE
}
