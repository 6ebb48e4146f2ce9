/** What the tests of every module share. Start with {@link io.github.tribolife.testkit.Closeness}. */
@NullMarked
package io.github.tribolife.testkit;

import org.jspecify.annotations.NullMarked;
