package io.github.tribolife.report;

import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.LifeGroup;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.reliability.BoundsMethod;
import io.github.tribolife.reliability.KaplanMeier;
import io.github.tribolife.reliability.LifeAtStress;
import io.github.tribolife.reliability.LifeMeasure;
import io.github.tribolife.reliability.LifeStressFit;
import io.github.tribolife.reliability.LotComparison;
import io.github.tribolife.reliability.RunCountStudy;
import io.github.tribolife.reliability.StressLaw;
import io.github.tribolife.reliability.TestTradeOff;
import io.github.tribolife.reliability.WeibullFit;
import io.github.tribolife.report.internal.Axis;
import io.github.tribolife.report.internal.Chart;
import io.github.tribolife.report.internal.Marker;
import io.github.tribolife.report.internal.Style;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Plots of Weibull fits, lot comparisons, life against stress, and run-count studies.
 *
 * <pre>{@code
 * WeibullPlots.probability(fit).save("weibull.svg");
 * }</pre>
 */
public final class WeibullPlots {
    private static final double CONFIDENCE = 0.90;
    private static final double TOLERANCE = 0.10;
    private static final int MOST_EXPERIMENTS_DRAWN = 40;
    private static final int MOST_LOTS_BY_DEFAULT = 8;

    private WeibullPlots() {}

    /**
     * {@return Weibull probability paper: the failures, the fit, and its 90 % bounds by the default method}
     *
     * @param fit any; a location bends its line
     */
    public static Plot probability(WeibullFit fit) {
        return probability(fit, CONFIDENCE, Checks.present("fit", fit).defaultBoundsMethod());
    }

    /**
     * {@return Weibull probability paper with chosen bounds} If the method does not apply, a note says why.
     *
     * @param fit any; a location bends its line
     * @param confidence two-sided, between 0 and 1
     * @param method how to find the bounds
     */
    public static Plot probability(WeibullFit fit, double confidence, BoundsMethod method) {
        return Plot.of("Weibull probability plot", LifeCharts.paper(Checks.present("fit", fit), confidence, method));
    }

    /**
     * {@return every lot's failures and fit on one sheet of Weibull probability paper}
     *
     * @param lots the legend follows their ranking
     */
    public static Plot probability(LotComparison lots) {
        return Plot.of("Weibull probability plot of the lots", LifeCharts.paper(fits(lots)));
    }

    /**
     * {@return the fitted survival curve with its 90 % bounds, over the Kaplan–Meier steps}
     *
     * @param fit any
     */
    public static Plot survival(WeibullFit fit) {
        return Plot.of("Survival", LifeCharts.survival(Checks.present("fit", fit), CONFIDENCE));
    }

    /**
     * {@return every lot's fitted survival curve, over its Kaplan–Meier steps}
     *
     * @param lots the legend follows their ranking
     */
    public static Plot survival(LotComparison lots) {
        return Plot.of("Survival of the lots", LifeCharts.survival(fits(lots)));
    }

    /**
     * {@return the steps of a survival curve, with no model}
     *
     * @param curve drawn up to its last time
     */
    public static Plot survival(KaplanMeier curve) {
        return Plot.of("Survival of the sample", LifeCharts.survival(Checks.present("curve", curve)));
    }

    /**
     * {@return each lot's L10 with its 90 % bounds, the longest at the top}
     *
     * @param lots any comparison
     */
    public static Plot ranking(LotComparison lots) {
        Table table = Checks.present("lots", lots).toTable();
        double[] rows = IntStream.range(0, table.rowCount()).asDoubleStream().toArray();
        String name = "L10 with 90 % bounds";
        return Plot.of(
                "Lots ranked by L10",
                Chart.of(Axis.log(table.column("L10").heading()), Axis.categories("Lot", lots.ranking()))
                        .horizontalErrorBars(
                                name, rows, table.numbers("L10 lower"), table.numbers("L10 upper"), Style.BLUE)
                        .markers(name, table.numbers("L10"), rows, Style.BLUE));
    }

    /**
     * {@return the scatter quotient Rn against the number of runs, above the mean absolute errors of the lives}
     *
     * @param study up to 40 of its experiments are drawn singly
     */
    public static Plot runCount(RunCountStudy study) {
        Table table = Checks.present("study", study).toTable();
        double[] runs = table.numbers("runs");
        Axis across = Axis.count("Runs");
        Chart quotient = Chart.of(across, Axis.linear("Scatter quotient Rn"))
                .band("Within 10 %", runs, constant(runs, 1 - TOLERANCE), constant(runs, 1 + TOLERANCE), Style.GREEN);
        if (study.experimentCount() > 1) {
            addExperiments(quotient, study.experimentTable());
        }
        String mean = study.experimentCount() > 1 ? "Mean of " + study.experimentCount() : "Rn";
        quotient.line(mean, runs, table.numbers("Rn"), Style.BLACK)
                .markers(mean, runs, table.numbers("Rn"), Style.BLACK);
        Chart errors = Chart.of(across, Axis.percent("Mean absolute error (%)").including(0));
        List<String> measures = List.of("L10", "L50", "L90", "L90/L10");
        for (int i = 0; i < measures.size(); i++) {
            errors.line(measures.get(i), runs, table.numbers(measures.get(i) + " absolute"), Style.series(i));
        }
        return Plot.of("The first runs against all the runs", quotient, errors);
    }

    /**
     * {@return the precision of L10, L50 and the scatter against rig time}
     *
     * @param tradeOff of further runs, or of sudden-death groups
     */
    public static Plot tradeOff(TestTradeOff tradeOff) {
        Table table = Checks.present("tradeOff", tradeOff).toTable();
        double[] times = table.numbers("rig time");
        Axis errors = Axis.percent("Error in " + tradeOff.settings().get("confidence") + " of tests (%)");
        Chart chart = Chart.of(
                Axis.linear(Text.heading("Rig time", table.column("rig time").unit()))
                        .including(0),
                errors.including(0));
        List<String> measures = List.of("L10", "L50", "L90/L10");
        for (int i = 0; i < measures.size(); i++) {
            double[] precisions = table.numbers(measures.get(i) + " precision");
            chart.line(measures.get(i), times, precisions, Style.series(i))
                    .markers(measures.get(i), times, precisions, Style.series(i));
        }
        boolean grouped = tradeOff.options().stream().anyMatch(option -> option.groupSize() > 1);
        for (TestTradeOff.Option option : tradeOff.options()) {
            String name = grouped ? option.runCount() + " × " + option.groupSize() : "+" + option.runCount();
            chart.point(name, option.rigTime(), option.precision(LifeMeasure.L10), Style.BLUE);
        }
        return Plot.of(
                "Precision against rig time",
                chart.note(grouped ? "Labels: groups × specimens in each." : "Labels: further runs."));
    }

    /**
     * {@return the lives at each stress, with the fitted L10, its 90 % bounds, L50 and L90}
     *
     * @param fit by either law
     */
    public static Plot lifeAgainstStress(LifeStressFit<?> fit) {
        return Plot.of(
                "Life against stress",
                stressChart(fit, Checks.present("fit", fit).curveTable()));
    }

    /**
     * {@return the same, carried on to the stress in service}
     *
     * @param <S> the type of stress
     * @param fit by either law
     * @param service the stress to mark
     */
    public static <S> Plot lifeAgainstStress(LifeStressFit<S> fit, S service) {
        LifeAtStress life = Checks.present("fit", fit).at(service);
        return Plot.of(
                "Life against stress",
                stressChart(fit, fit.curveTable(service))
                        .point(
                                "L10 in service, " + Text.number(life.l10(), life.unit()),
                                life.stress(),
                                life.l10(),
                                Style.VERMILION));
    }

    static List<Plot> defaultsFor(AnalysisResult result) {
        if (result instanceof WeibullFit fit) {
            return List.of(probability(fit), survival(fit));
        }
        if (result instanceof LotComparison lots) {
            return lots.ranking().size() <= MOST_LOTS_BY_DEFAULT
                    ? List.of(ranking(lots), probability(lots), survival(lots))
                    : List.of(ranking(lots));
        }
        if (result instanceof KaplanMeier curve) {
            return List.of(survival(curve));
        }
        if (result instanceof RunCountStudy study) {
            return List.of(runCount(study));
        }
        if (result instanceof TestTradeOff options) {
            return List.of(tradeOff(options));
        }
        return result instanceof LifeStressFit<?> fit ? List.of(lifeAgainstStress(fit)) : List.of();
    }

    private static Map<String, WeibullFit> fits(LotComparison lots) {
        Map<String, WeibullFit> fits = new LinkedHashMap<>();
        Checks.present("lots", lots).ranking().forEach(lot -> fits.put(lot, lots.fit(lot)));
        return fits;
    }

    private static void addExperiments(Chart chart, Table errors) {
        List<String> names = errors.texts("experiment");
        names.stream().distinct().limit(MOST_EXPERIMENTS_DRAWN).forEach(name -> {
            Table own = errors.filter(row -> names.get(row).equals(name));
            double[] quotients = Arrays.stream(own.numbers("L90/L10"))
                    .map(error -> 1 + error)
                    .toArray();
            chart.line("Single experiments", own.numbers("runs"), quotients, Style.GREY.thin());
        });
    }

    private static Chart stressChart(LifeStressFit<?> fit, Table curve) {
        double[] stresses = curve.numbers(0);
        Axis across = fit.law() == StressLaw.ARRHENIUS ? Axis.linear("Temperature (K)") : Axis.log("Stress");
        Chart chart = Chart.of(
                        across,
                        Axis.log(Text.heading("Life", curve.column("L10").unit())))
                .band(
                        "90 % bounds on L10",
                        stresses, curve.numbers("L10 lower"), curve.numbers("L10 upper"), Style.BLUE)
                .line("L10", stresses, curve.numbers("L10"), Style.BLUE)
                .line("L50", stresses, curve.numbers("L50"), Style.GREY.dashed())
                .line("L90", stresses, curve.numbers("L90"), Style.GREY.dotted());
        fit.data().forEach((stress, lives) -> {
            addLives(chart, "Failed", stress, lives, LifeGroup::isFailure, Style.BLACK);
            addLives(
                    chart,
                    "Found failed",
                    stress,
                    lives,
                    LifeGroup::isInterval,
                    Style.BLACK.withMarker(Marker.TRIANGLE_DOWN));
            addLives(
                    chart,
                    "Suspended",
                    stress,
                    lives,
                    LifeGroup::isSuspension,
                    Style.BLACK.withMarker(Marker.TRIANGLE).hollow());
        });
        return chart;
    }

    private static void addLives(
            Chart chart, String name, double stress, LifeData lives, Predicate<LifeGroup> kind, Style style) {
        double[] times = lives.groups().stream()
                .filter(kind)
                .mapToDouble(group -> group.isSuspension() ? group.lower() : group.upper())
                .toArray();
        if (times.length > 0) {
            chart.markers(name, constant(times, stress), times, style);
        }
    }

    private static double[] constant(double[] like, double value) {
        return Arrays.stream(like).map(unused -> value).toArray();
    }
}
