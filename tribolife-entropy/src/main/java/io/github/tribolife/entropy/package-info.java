/** Designs accelerated wear tests from entropy. */
@NullMarked
package io.github.tribolife.entropy;

import org.jspecify.annotations.NullMarked;
