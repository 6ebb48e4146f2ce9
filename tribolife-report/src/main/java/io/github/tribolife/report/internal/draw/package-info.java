/** A finished picture as shapes and text, and its two outputs, SVG and PNG. Not API. Start at {@code Drawing}. */
@NullMarked
package io.github.tribolife.report.internal.draw;

import org.jspecify.annotations.NullMarked;
