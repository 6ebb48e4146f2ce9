/**
 * Plots as SVG and PNG, and reports as one HTML file. Nothing here needs a display.
 *
 * <p>Start at {@link io.github.tribolife.report.Plots}, which draws tables, signals and the usual plots of any result,
 * and at {@link io.github.tribolife.report.Report}. The other classes whose names end in {@code Plots} draw the figures
 * of one analysis each. All of them return a {@link io.github.tribolife.report.Plot} to adjust and save.
 */
@NullMarked
package io.github.tribolife.report;

import org.jspecify.annotations.NullMarked;
