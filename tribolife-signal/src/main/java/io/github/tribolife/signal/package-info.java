/** Reads a rig's state from its vibration and friction. */
@NullMarked
package io.github.tribolife.signal;

import org.jspecify.annotations.NullMarked;
