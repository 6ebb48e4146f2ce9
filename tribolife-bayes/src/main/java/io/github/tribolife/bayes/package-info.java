/**
 * Wear coefficients and wear predictions with their uncertainty, and the sampler behind them.
 *
 * <p>For a joint, put its readings in a {@link io.github.tribolife.bayes.JointWear} and fit them with {@link
 * io.github.tribolife.bayes.WearCoefficientEstimator}. For any other model, give its log density to {@link
 * io.github.tribolife.bayes.MetropolisHastings}.
 */
@NullMarked
package io.github.tribolife.bayes;

import org.jspecify.annotations.NullMarked;
