/** The wear posterior and its quadrature; start at {@code WearModel}. Not API: anything here may change. */
@NullMarked
package io.github.tribolife.bayes.internal.wear;

import org.jspecify.annotations.NullMarked;
