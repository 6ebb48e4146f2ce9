/**
 * The values that every tribolife module shares.
 *
 * <p>Measurements enter as a {@link io.github.tribolife.core.Signal}, {@link io.github.tribolife.core.LifeData},
 * {@link io.github.tribolife.core.WearPath} or {@link io.github.tribolife.core.Table}, and physical inputs as a
 * {@link io.github.tribolife.core.Quantity}. Estimators return an {@link io.github.tribolife.core.AnalysisResult},
 * whose advisories say when not to trust a number.
 *
 * <p>Bad input throws {@link java.lang.IllegalArgumentException}; valid data with no estimate throws
 * {@link io.github.tribolife.core.EstimationException}; long work on an interrupted thread throws
 * {@link java.util.concurrent.CancellationException} and leaves the interrupt flag set.
 */
@NullMarked
package io.github.tribolife.core;

import org.jspecify.annotations.NullMarked;
