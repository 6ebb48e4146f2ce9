/**
 * The numerics behind the Weibull analyses. Not API.
 *
 * <p>Start at {@link LogSample}: with y the logarithm of a time, a specimen's log cumulative hazard is shape·y − offset,
 * and the log-likelihood is concave in shape and offset under any censoring. {@link LikelihoodFit} maximises and
 * profiles it, and {@link TestDesign} simulates tests for the exact methods.
 */
@NullMarked
package io.github.tribolife.reliability.internal.weibull;

import org.jspecify.annotations.NullMarked;
