/** Summaries and diagnostics of draws; start at {@code Convergence}. Not API: anything here may change. */
@NullMarked
package io.github.tribolife.bayes.internal.statistics;

import org.jspecify.annotations.NullMarked;
