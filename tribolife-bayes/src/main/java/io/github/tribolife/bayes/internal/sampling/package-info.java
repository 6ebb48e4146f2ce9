/** The Metropolis–Hastings machinery; start at {@code Chains}. Not API: anything here may change in any release. */
@NullMarked
package io.github.tribolife.bayes.internal.sampling;

import org.jspecify.annotations.NullMarked;
