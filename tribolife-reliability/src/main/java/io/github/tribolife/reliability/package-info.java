/**
 * Lives from tests to failure, by Weibull analysis, and remaining life from wear readings, by Gamma process.
 *
 * <p>For lives, start at {@link WeibullEstimator}, which fits one sample and compares lots. {@link RunCountAnalyser}
 * shows how the estimates settled as runs were added, {@link RunCountPlanner} says how many runs a test needs, and
 * {@link LifeStressEstimator} carries lives from raised stress to service. For wear readings, start at
 * {@code GammaProcessEstimator}.
 */
@NullMarked
package io.github.tribolife.reliability;

import org.jspecify.annotations.NullMarked;
