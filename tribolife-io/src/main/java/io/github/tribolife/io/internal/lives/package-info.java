/** What the columns of a table mean: life data and wear paths. Not API. */
@NullMarked
package io.github.tribolife.io.internal.lives;

import org.jspecify.annotations.NullMarked;
