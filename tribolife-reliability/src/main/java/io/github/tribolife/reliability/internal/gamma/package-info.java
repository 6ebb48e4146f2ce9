/**
 * The numerics of Gamma-process wear. Not API.
 *
 * <p>{@code UnitLikelihood} scores one part's {@code Readings} under {@code Parameters}. {@code ModelSearch} fits each
 * {@code ModelForm} to a {@code Fleet} and chooses; {@code PosteriorNodes} turns what stays uncertain into a few weighted
 * {@code Scenario}s. A {@code Belief} updates those with a part in service, and {@code Passage} is its time to a
 * threshold.
 */
@NullMarked
package io.github.tribolife.reliability.internal.gamma;

import org.jspecify.annotations.NullMarked;
