/** Reads users' files and writes tables. */
@NullMarked
package io.github.tribolife.io;

import org.jspecify.annotations.NullMarked;
