/** Searches a rig for the test point. Not API. Start at {@code NearestPoint}. */
@NullMarked
package io.github.tribolife.entropy.internal.plan;

import org.jspecify.annotations.NullMarked;
