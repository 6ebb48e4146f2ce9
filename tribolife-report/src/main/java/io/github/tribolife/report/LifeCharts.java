package io.github.tribolife.report;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Interval;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.reliability.BoundsMethod;
import io.github.tribolife.reliability.KaplanMeier;
import io.github.tribolife.reliability.WeibullFit;
import io.github.tribolife.report.internal.Axis;
import io.github.tribolife.report.internal.Chart;
import io.github.tribolife.report.internal.Marker;
import io.github.tribolife.report.internal.Style;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Probability paper and survival curves, for {@link WeibullPlots}. */
final class LifeCharts {
    private static final int CURVE_POINTS = 160;
    private static final int BAND_POINTS = 25;
    private static final double LOWEST_SHARE = 0.01;
    private static final double HIGHEST_SHARE = 0.99;

    private LifeCharts() {}

    static Chart paper(WeibullFit fit, double confidence, BoundsMethod method) {
        double[] shares = shareRange(List.of(fit));
        Chart chart = emptyPaper(List.of(fit), shares);
        double[] levels = evenOnPaper(shares, BAND_POINTS);
        withBounds(
                chart,
                levels,
                level -> fit.lifeBounds(level, confidence, method),
                (lower, upper) ->
                        chart.horizontalBand(boundsName(confidence, method), levels, lower, upper, Style.BLUE));
        addToPaper(chart, describe(fit), "Failures", fit, shares, Style.BLUE);
        chart.point(
                "L10 " + Text.number(fit.l10(), fit.unit()),
                fit.l10(),
                0.10,
                Style.VERMILION.withMarker(Marker.DIAMOND));
        if (fit.hasAdvisory(Advisory.Kind.NO_INTERIOR_OPTIMUM)) {
            chart.note("Two parameters in place of three: the location has no interior optimum.");
        }
        long suspended = fit.data().suspensionCount();
        return suspended == 0
                ? chart
                : chart.note("Not drawn, but allowed for: " + Text.count(suspended, "suspension") + ".");
    }

    static Chart paper(Map<String, WeibullFit> fits) {
        double[] shares = shareRange(fits.values());
        Chart chart = emptyPaper(fits.values(), shares).horizontalLine("L10", 0.10, Style.GREY.thin());
        eachLot(
                fits,
                (name, style) -> addToPaper(chart, name, name, Checks.present("fit", fits.get(name)), shares, style));
        return chart;
    }

    static Chart survival(WeibullFit fit, double confidence) {
        KaplanMeier sample = KaplanMeier.of(fit.data());
        double end = endTime(fit, sample);
        Chart chart = emptySurvival(fit.unit(), end);
        double[] times = Chart.evenly(0, end, 2 * BAND_POINTS);
        withBounds(
                chart,
                times,
                time -> fit.survivalBounds(time, confidence),
                (lower, upper) ->
                        chart.band(boundsName(confidence, fit.defaultBoundsMethod()), times, lower, upper, Style.BLUE));
        addCurve(chart, describe(fit), fit, end, Style.BLUE);
        return addSteps(chart, sample.settings().getOrDefault("method", ""), sample, Style.BLACK.thin());
    }

    static Chart survival(Map<String, WeibullFit> fits) {
        double end = fits.values().stream()
                .mapToDouble(fit -> endTime(fit, KaplanMeier.of(fit.data())))
                .max()
                .orElseThrow();
        Chart chart = emptySurvival(unit(fits.values()), end);
        eachLot(fits, (name, style) -> {
            WeibullFit fit = Checks.present("fit", fits.get(name));
            addSteps(chart, "", KaplanMeier.of(fit.data()), style.solid().thin());
            addCurve(chart, name, fit, end, style);
        });
        return chart.note("Curves are Weibull fits; steps are Kaplan–Meier estimates.");
    }

    static Chart survival(KaplanMeier curve) {
        return addSteps(emptySurvival(curve.toTable().column("time").unit(), curve.lastTime()), "", curve, Style.BLUE);
    }

    private static void eachLot(Map<String, WeibullFit> fits, BiConsumer<String, Style> draw) {
        int index = 0;
        for (String name : fits.keySet()) {
            draw.accept(name, Style.series(index++));
        }
    }

    private static void withBounds(
            Chart chart, double[] at, DoubleFunction<Interval> bounds, BiConsumer<double[], double[]> band) {
        try {
            List<Interval> all = Arrays.stream(at).mapToObj(bounds).toList();
            band.accept(
                    all.stream().mapToDouble(Interval::lower).toArray(),
                    all.stream().mapToDouble(Interval::upper).toArray());
        } catch (EstimationException e) {
            chart.note("No bounds: " + e.getMessage() + ".");
        }
    }

    /** From 1 % to 99 % failed, widened to take in every point; only to 50 % when few specimens failed. */
    private static double[] shareRange(Collection<WeibullFit> fits) {
        DoubleSummaryStatistics points = fits.stream()
                .flatMapToDouble(fit -> Arrays.stream(fit.pointTable().numbers("probability")))
                .filter(share -> share > 0 && share < 1)
                .summaryStatistics();
        double highest = points.getMax() < 0.25 ? 0.5 : Math.max(HIGHEST_SHARE, (1 + points.getMax()) / 2);
        return new double[] {Math.min(LOWEST_SHARE, points.getMin() / 2), Math.min(highest, Math.nextDown(1.0))};
    }

    /** The lines and points set the time range: bounds from a few failures would squeeze them into a corner. */
    private static Chart emptyPaper(Collection<WeibullFit> fits, double[] shares) {
        DoubleSummaryStatistics times = fits.stream()
                .flatMapToDouble(fit -> DoubleStream.concat(
                        Arrays.stream(shares).map(fit::life),
                        Arrays.stream(fit.pointTable().numbers("time"))))
                .filter(time -> time > 1e-250 && time < 1e250)
                .summaryStatistics();
        double margin = Math.pow(times.getMax(), 0.1) / Math.pow(times.getMin(), 0.1);
        return Chart.of(
                Axis.log(Text.heading("Life", unit(fits))).between(times.getMin() / margin, times.getMax() * margin),
                Axis.weibull("Failed (%)").between(shares[0], shares[1]));
    }

    private static void addToPaper(
            Chart chart, String lineName, String pointName, WeibullFit fit, double[] shares, Style style) {
        double[] levels = evenOnPaper(shares, fit.location() > 0 ? CURVE_POINTS : 2);
        chart.line(lineName, Arrays.stream(levels).map(fit::life).toArray(), levels, style);
        Table points = fit.pointTable();
        if (points.rowCount() > 0) {
            chart.markers(
                    pointName,
                    points.numbers("time"),
                    points.numbers("probability"),
                    points.rowCount() > 100 ? style.thin() : style);
        }
    }

    private static double[] evenOnPaper(double[] shares, int count) {
        return Arrays.stream(Chart.geometrically(-Math.log1p(-shares[0]), -Math.log1p(-shares[1]), count))
                .map(hazard -> -Math.expm1(-hazard))
                .toArray();
    }

    /** To where nearly all have failed, but not far past the data. */
    private static double endTime(WeibullFit fit, KaplanMeier sample) {
        return Math.max(1.05 * sample.lastTime(), Math.min(fit.life(HIGHEST_SHARE), 1.5 * sample.lastTime()));
    }

    private static Chart emptySurvival(String unit, double end) {
        return Chart.of(
                Axis.linear(Text.heading("Time", unit)).between(0, end),
                Axis.percent("Surviving (%)").including(0));
    }

    private static void addCurve(Chart chart, String name, WeibullFit fit, double end, Style style) {
        double[] times = Chart.evenly(0, end, CURVE_POINTS);
        chart.line(name, times, Arrays.stream(times).map(fit::survival).toArray(), style);
    }

    private static Chart addSteps(Chart chart, String name, KaplanMeier curve, Style style) {
        double[] times = DoubleStream.concat(DoubleStream.of(0, curve.lastTime()), Arrays.stream(curve.times()))
                .sorted()
                .toArray();
        return chart.steps(
                name, times, Arrays.stream(times).map(curve::survival).toArray(), style);
    }

    private static String describe(WeibullFit fit) {
        return "Shape " + Text.number(fit.shape(), 3) + ", scale " + Text.number(fit.scale(), fit.unit())
                + (fit.location() > 0 ? ", location " + Text.number(fit.location(), fit.unit()) : "");
    }

    private static String boundsName(double confidence, BoundsMethod method) {
        return Text.percent(confidence) + " bounds, " + Text.words(method).replace("fisher", "Fisher");
    }

    private static String unit(Collection<WeibullFit> fits) {
        return fits.stream()
                .map(WeibullFit::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }
}
