/** Checks, formatting and loops shared by the modules. Not API: anything here may change in any release. */
@NullMarked
package io.github.tribolife.core.internal;

import org.jspecify.annotations.NullMarked;
