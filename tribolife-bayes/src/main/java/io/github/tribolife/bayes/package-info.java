/** Estimates wear coefficients by Markov chain Monte Carlo. */
@NullMarked
package io.github.tribolife.bayes;

import org.jspecify.annotations.NullMarked;
