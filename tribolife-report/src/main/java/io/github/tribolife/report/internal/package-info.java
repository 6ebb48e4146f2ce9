/** The plot engine: axes, marks and layout. Not API. Start at {@code Chart}. */
@NullMarked
package io.github.tribolife.report.internal;

import org.jspecify.annotations.NullMarked;
