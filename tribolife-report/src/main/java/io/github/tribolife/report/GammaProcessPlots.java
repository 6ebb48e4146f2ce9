package io.github.tribolife.report;

import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.WearPath;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.reliability.BacktestResult;
import io.github.tribolife.reliability.GammaProcessFit;
import io.github.tribolife.reliability.RemainingLife;
import io.github.tribolife.reliability.RemainingLifeMethod;
import io.github.tribolife.reliability.WearRates;
import io.github.tribolife.reliability.WearTracker;
import io.github.tribolife.report.internal.Axis;
import io.github.tribolife.report.internal.Chart;
import io.github.tribolife.report.internal.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Plots of wear paths and of remaining life by Gamma process. Axes take their units from the paths.
 *
 * <pre>{@code
 * GammaProcessPlots.fan(fleet.track(path), 100).save("fan.svg");
 * }</pre>
 */
public final class GammaProcessPlots {
    private static final double CONFIDENCE = 0.9;
    private static final String INTERVAL = "90 % interval";
    private static final int CURVE_POINTS = 120;
    private static final int FAN_LEVELS = 30;
    private static final int MOST_CURVES = 5;
    private static final int MOST_PATHS = 200;

    private GammaProcessPlots() {}

    /**
     * {@return the wear of the past parts, with the fitted process's mean}
     *
     * @param fit of a fleet
     */
    public static Plot paths(GammaProcessFit fit) {
        List<WearPath> paths = Checks.present("fit", fit).paths();
        Chart chart = wearChart(unit(paths, WearPath::timeUnit), unit(paths, WearPath::wearUnit));
        addFleet(chart, paths);
        double oldest = paths.stream()
                .mapToDouble(path -> path.time(path.readingCount() - 1))
                .max()
                .orElseThrow();
        double initial = paths.stream()
                .filter(path -> path.time(0) == 0)
                .mapToDouble(path -> path.wear(0))
                .average()
                .orElse(0);
        double[] ages = Chart.evenly(0, oldest, CURVE_POINTS);
        chart.line(
                fit.rates() == WearRates.POOLED ? "Fitted mean" : "Fitted mean at the mean rate",
                ages,
                map(ages, age -> initial + fit.process().meanWear(age)),
                Style.BLUE.thick());
        return Plot.of("Wear of past units", chart);
    }

    /**
     * {@return a part's readings among the past parts', with a fan of when it will reach each level up to a threshold}
     *
     * @param tracker the part in service
     * @param threshold the wear at which it has failed, positive
     */
    public static Plot fan(WearTracker tracker, double threshold) {
        RemainingLife life = Checks.present("tracker", tracker).remainingLife(threshold);
        WearPath path = tracker.path();
        Chart chart = wearChart(life.timeUnit(), life.wearUnit());
        addFleet(chart, tracker.fleet());
        double start = Math.max(tracker.wear(), 0);
        if (start < threshold && life.reliability(0) > 0) {
            double[] levels =
                    map(Chart.evenly(0.01, 1, FAN_LEVELS), x -> threshold - (threshold - start) * (1 - x * x));
            List<RemainingLife> lives =
                    Arrays.stream(levels).mapToObj(tracker::remainingLife).toList();
            chart.horizontalBand(INTERVAL, levels, ages(lives, 0.05), ages(lives, 0.95), Style.BLUE.faint())
                    .horizontalBand("50 % interval", levels, ages(lives, 0.25), ages(lives, 0.75), Style.BLUE)
                    .line("Median", ages(lives, 0.5), levels, Style.BLUE);
        }
        chart.markers(path.name().isEmpty() ? "Readings" : path.name(), path.times(), path.wear(), Style.BLACK)
                .horizontalLine("Threshold", threshold, Style.VERMILION.dashed());
        return Plot.of("Predicted wear", chart);
    }

    /**
     * {@return the probability of still being below the threshold, against the time from the last reading}
     *
     * @param life of a part
     */
    public static Plot reliability(RemainingLife life) {
        double[] times =
                Chart.evenly(0, Math.max(end(List.of(Checks.present("life", life))) - life.age(), 0), CURVE_POINTS);
        String label = life.age() == 0 ? "Age" : "Time from the last reading";
        Chart chart = reliabilityChart(label, life).line("", times, map(times, life::reliability), Style.BLUE);
        double safe = life.lifeAtReliability(0.95);
        if (safe > 0) {
            chart.point("95 % at " + Text.number(safe, life.timeUnit()), safe, 0.95, Style.VERMILION);
        }
        return Plot.of("Reliability to a wear of " + Text.number(life.threshold(), life.wearUnit()), chart);
    }

    /**
     * {@return reliability against age, as predicted after each of up to five evenly spaced readings}
     *
     * @param tracker the part in service
     * @param threshold the wear at which it has failed, positive
     */
    public static Plot reliabilityCurves(WearTracker tracker, double threshold) {
        List<RemainingLife> history = history(tracker, threshold);
        int count = Math.min(MOST_CURVES, history.size());
        List<RemainingLife> shown = IntStream.range(0, count)
                .mapToObj(i -> history.get(
                        history.size() - 1 - (count - 1 - i) * (history.size() - 1) / Math.max(1, count - 1)))
                .toList();
        Chart chart = reliabilityChart("Age", shown.get(0));
        double end = end(shown);
        for (int i = 0; i < count; i++) {
            RemainingLife life = shown.get(i);
            double[] ages = Chart.evenly(life.age(), end, CURVE_POINTS);
            chart.line(
                    "At " + Text.number(life.age(), life.timeUnit()),
                    ages,
                    map(ages, age -> life.reliability(Math.max(0, age - life.age()))),
                    Style.series(i));
        }
        return Plot.of("Reliability as readings arrive", chart);
    }

    /**
     * {@return the predicted age at failure and its 90 % interval, after each reading until the threshold is reached}
     *
     * @param tracker the part in service
     * @param threshold the wear at which it has failed, positive
     */
    public static Plot narrowing(WearTracker tracker, double threshold) {
        List<RemainingLife> history = history(tracker, threshold);
        String unit = history.get(0).timeUnit();
        double[] ages = history.stream().mapToDouble(RemainingLife::age).toArray();
        Chart chart = Chart.of(
                        Axis.linear(Text.heading("Age at the reading", unit)),
                        Axis.linear(Text.heading("Predicted age at failure", unit)))
                .errorBars(
                        INTERVAL,
                        ages,
                        ages(history, (1 - CONFIDENCE) / 2),
                        ages(history, (1 + CONFIDENCE) / 2),
                        Style.BLUE)
                .markers("Median", ages, ages(history, 0.5), Style.BLUE);
        return Plot.of("Prediction after each reading", chart);
    }

    /**
     * {@return each backtested prediction and its interval against the true remaining life}
     *
     * @param backtest of a fleet
     */
    public static Plot backtest(BacktestResult backtest) {
        Table cases = Checks.present("backtest", backtest).caseTable(RemainingLifeMethod.PREDICTIVE);
        String unit = cases.column("actual").unit();
        double[] actual = cases.numbers("actual");
        double[] diagonal = {0, Arrays.stream(actual).max().orElseThrow()};
        Chart chart = Chart.of(
                        Axis.linear(Text.heading("True remaining life", unit)),
                        Axis.linear(Text.heading("Predicted remaining life", unit)))
                .errorBars(
                        Text.percent(backtest.confidence()) + " interval",
                        actual,
                        cases.numbers("lower"),
                        cases.numbers("upper"),
                        Style.BLUE.thin().faint())
                .markers("Median", actual, cases.numbers("median"), Style.BLUE)
                .line("No error", diagonal, diagonal, Style.BLACK.dashed());
        return Plot.of("Backtest", chart);
    }

    static List<Plot> defaultsFor(AnalysisResult result) {
        if (result instanceof GammaProcessFit fit) {
            return List.of(paths(fit));
        }
        if (result instanceof BacktestResult tested) {
            return List.of(backtest(tested));
        }
        if (result instanceof RemainingLife life) {
            List<Plot> plots = new ArrayList<>();
            life.tracker()
                    .filter(tracker -> life.method() == RemainingLifeMethod.PREDICTIVE)
                    .ifPresent(tracker -> plots.add(fan(tracker, life.threshold())));
            if (life.reliability(0) > 0) {
                plots.add(reliability(life));
            }
            return plots;
        }
        return List.of();
    }

    /** The predictions made while there was life left, or else the first. */
    private static List<RemainingLife> history(WearTracker tracker, double threshold) {
        List<RemainingLife> all = Checks.present("tracker", tracker).history(threshold);
        List<RemainingLife> alive =
                all.stream().filter(life -> life.reliability(0) > 0).toList();
        return alive.isEmpty() ? all.subList(0, 1) : alive;
    }

    /** An age by which all have nearly surely failed, short of any very long tail. */
    private static double end(List<RemainingLife> lives) {
        return lives.stream()
                .mapToDouble(life -> life.age() + Math.min(1.05 * life.quantile(0.998), 2 * life.quantile(0.95)))
                .max()
                .orElseThrow();
    }

    private static Chart wearChart(String timeUnit, String wearUnit) {
        return Chart.of(
                Axis.linear(Text.heading("Age", timeUnit)).including(0),
                Axis.linear(Text.heading("Wear", wearUnit)).including(0));
    }

    private static Chart reliabilityChart(String label, RemainingLife life) {
        return Chart.of(
                Axis.linear(Text.heading(label, life.timeUnit())),
                Axis.percent("Reliability (%)").including(0));
    }

    private static void addFleet(Chart chart, List<WearPath> paths) {
        for (WearPath path : paths.subList(0, Math.min(MOST_PATHS, paths.size()))) {
            if (path.readingCount() > 1) {
                chart.line(
                        "Past units",
                        path.times(),
                        path.wear(),
                        Style.GREY.thin().faint());
            } else {
                chart.markers("Past units", path.times(), path.wear(), Style.GREY.thin());
            }
        }
        if (paths.size() > MOST_PATHS) {
            chart.note("The first " + MOST_PATHS + " of " + paths.size() + " past units are shown.");
        }
    }

    private static String unit(List<WearPath> paths, Function<WearPath, String> label) {
        return paths.stream()
                .map(label)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static double[] ages(List<RemainingLife> lives, double probability) {
        return lives.stream()
                .mapToDouble(life -> life.age() + life.quantile(probability))
                .toArray();
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }
}
