/** Fits Weibull lives and predicts remaining life by Gamma process. */
@NullMarked
package io.github.tribolife.reliability;

import org.jspecify.annotations.NullMarked;
