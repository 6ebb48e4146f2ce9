/** Plots and reports. */
@NullMarked
package io.github.tribolife.report;

import org.jspecify.annotations.NullMarked;
