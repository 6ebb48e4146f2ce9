/** What the example programs share. Not part of the library. */
@NullMarked
package io.github.tribolife.examples;

import org.jspecify.annotations.NullMarked;
