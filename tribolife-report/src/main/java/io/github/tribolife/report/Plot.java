package io.github.tribolife.report;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.SafeFiles;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.report.internal.Axis;
import io.github.tribolife.report.internal.Chart;
import io.github.tribolife.report.internal.Figure;
import io.github.tribolife.report.internal.draw.PngRenderer;
import io.github.tribolife.report.internal.draw.SvgWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A figure that can be saved as SVG or PNG, or put in a {@link Report}. Immutable and safe to share between threads.
 *
 * <p>Where a plot has stacked panels, the x methods change the bottom axis, in every panel that shares it, and the y
 * methods change the top panel.
 */
public final class Plot {
    private final Figure figure;

    private Plot(Figure figure) {
        this.figure = figure;
    }

    /** Wraps one chart, or stacks several from the top down. */
    static Plot of(String title, Chart... charts) {
        return of(title, List.of(charts));
    }

    static Plot of(String title, List<Chart> charts) {
        return new Plot(Figure.of(title, charts));
    }

    /** {@return the title; empty when there is none} */
    public String title() {
        return figure.title();
    }

    /**
     * {@return this plot with another title}
     *
     * @param title empty for none, as under a paper's caption
     */
    public Plot withTitle(String title) {
        return new Plot(figure.withTitle(title));
    }

    /**
     * {@return this plot at another size} Text keeps its size, 9 points for ticks, so choose the size at which the plot
     * will be printed: 340 wide is a 90 mm column. By default a plot is 720 wide, or 190 mm, and as high as it needs.
     *
     * @param width in pixels of 1/96 inch, from 320 to 2000
     * @param height in pixels of 1/96 inch, from 240, and 120 more for each further panel, to 2000
     */
    public Plot withSize(int width, int height) {
        return new Plot(figure.withSize(width, height));
    }

    /**
     * {@return this plot with another label on its x axis}
     *
     * @param label with the unit, as in {@code "Time (h)"}
     */
    public Plot withXLabel(String label) {
        return new Plot(figure.withX(axis -> axis.withLabel(Checks.present("label", label))));
    }

    /**
     * {@return this plot with another label on its y axis}
     *
     * @param label with the unit, as in {@code "Wear (µm)"}
     */
    public Plot withYLabel(String label) {
        return new Plot(figure.withY(axis -> axis.withLabel(Checks.present("label", label))));
    }

    /**
     * {@return this plot with a logarithmic x axis} Points at or below zero are left out, and a note counts them.
     *
     * @throws IllegalArgumentException if the axis shows names
     */
    public Plot withLogX() {
        return new Plot(figure.withX(Axis::toLog));
    }

    /**
     * {@return this plot with a logarithmic y axis} Points at or below zero are left out, and a note counts them.
     *
     * @throws IllegalArgumentException if the axis shows names or Weibull probabilities
     */
    public Plot withLogY() {
        return new Plot(figure.withY(Axis::toLog));
    }

    /**
     * {@return this plot showing one range of x} A y axis without a range of its own fits what remains.
     *
     * @param from the left end, in the axis's unit
     * @param to the right end, above {@code from}
     */
    public Plot withXRange(double from, double to) {
        return new Plot(figure.withX(axis -> limited(axis, from, to)));
    }

    /**
     * {@return this plot showing one range of y}
     *
     * @param from the lower end, in the axis's unit; a fraction where the axis shows a probability in per cent
     * @param to the upper end, above {@code from}
     */
    public Plot withYRange(double from, double to) {
        return new Plot(figure.withY(axis -> limited(axis, from, to)));
    }

    /** {@return an SVG document with editable text, which can also stand inside an HTML page} It needs no fonts. */
    public String toSvg() {
        return SvgWriter.write(figure.draw());
    }

    /**
     * {@return the bytes of a PNG file at 288 dots per inch: three dots for each pixel of the plot's size}
     *
     * @throws IllegalStateException if the system has no font that Java can use
     */
    public byte[] toPng() {
        return PngRenderer.render(figure.draw());
    }

    /**
     * Writes this plot, creating missing folders. A file that is there is replaced whole or not at all.
     *
     * @param file whose name ends in {@code .svg} or {@code .png}, which sets the format
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void save(Path file) {
        String name = Checks.present("file", file).toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            SafeFiles.write(file, toSvg());
        } else if (name.endsWith(".png")) {
            byte[] png = toPng();
            SafeFiles.write(file, out -> out.write(png));
        } else {
            throw new IllegalArgumentException("file must end in .svg or .png, but was " + file);
        }
    }

    /**
     * Writes this plot, as {@link #save(Path)} does.
     *
     * @param file a path that ends in {@code .svg} or {@code .png}
     */
    public void save(String file) {
        save(Path.of(Checks.present("file", file)));
    }

    Figure figure() {
        return figure;
    }

    @Override
    public String toString() {
        String named = title().isEmpty() ? "Plot" : "Plot \"" + title() + "\"";
        return named + ": " + figure.yAxis().label() + " against "
                + figure.xAxis().label();
    }

    private static Axis limited(Axis axis, double from, double to) {
        if (!(Checks.finite("to", to) > Checks.finite("from", from))) {
            throw Checks.invalid("to", to, "above from, " + Text.exact(from));
        }
        if (!axis.admits(from) || !axis.admits(to)) {
            String range = axis.kind() == Axis.Kind.LOG ? "positive on a log axis" : "between 0 and 1, exclusive";
            throw axis.admits(from) ? Checks.invalid("to", to, range) : Checks.invalid("from", from, range);
        }
        return axis.between(from, to);
    }
}
