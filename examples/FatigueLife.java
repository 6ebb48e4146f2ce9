import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.ProgressListener;
import io.github.tribolife.examples.CommandLine;
import io.github.tribolife.io.DataFiles;
import io.github.tribolife.reliability.LifeMeasure;
import io.github.tribolife.reliability.LotComparison;
import io.github.tribolife.reliability.RunCountAnalyser;
import io.github.tribolife.reliability.RunCountPlanner;
import io.github.tribolife.reliability.RunCountStudy;
import io.github.tribolife.reliability.WeibullDistribution;
import io.github.tribolife.reliability.WeibullEstimator;
import io.github.tribolife.reliability.WeibullFit;
import io.github.tribolife.report.Report;
import io.github.tribolife.report.WeibullPlots;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.NullMarked;

/** Ranks lots by fatigue life, shows how the results settled as runs were added, and plans the next test. */
@NullMarked
public final class FatigueLife {
    private static final String USAGE = """
            usage: bin/tribolife examples/FatigueLife.java [FILE] [options]
              FILE                 lives in test order: a time column, and optionally status, count and lot
              --method NAME        likelihood (the default) or ranks
              --shape K            a known shape, for tests with few failures or none (Weibayes)
              --precision SHARE    the error in L10 to plan a test for; 0.25 by default
              --out DIR            where the report and plots go
            """;
    private static final int MOST_RUNS_STUDIED = 500;

    private final Path folder;
    private Report report = Report.titled("Fatigue life");

    private FatigueLife(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) {
        CommandLine.run(arguments, USAGE, line -> new FatigueLife(line.outputFolder("fatigue-life")).run(line));
    }

    private void run(CommandLine line) {
        ProgressListener progress = ProgressListener.bar(System.err);
        WeibullEstimator estimator = estimator(line);
        Map<String, LifeData> lots = line.file().map(DataFiles::lifeDataByGroup).orElseGet(FatigueLife::simulatedLots);
        say(line.file()
                .map(file -> "Lives from " + file + ".")
                .orElse("Simulated four-ball tests of four oils. Give a file to analyse your own."));

        WeibullFit best = lots.size() > 1
                ? rank(estimator.withProgress(progress).compare(lots))
                : estimator.withProgress(progress).fit(lots.values().iterator().next());
        show(lots.size() > 1 ? "The first-ranked lot" : "", best);
        WeibullPlots.probability(best).save(folder.resolve("probability.svg"));

        study(RunCountAnalyser.withDefaults().withEstimator(estimator).withProgress(progress), lots);
        plan(
                RunCountPlanner.of(best).withEstimator(estimator).withProgress(progress),
                line.number("--precision").orElse(0.25),
                best.data());

        report.save(folder.resolve("report.html"));
        System.out.println("Report and plots: " + folder.resolve("report.html"));
    }

    private WeibullFit rank(LotComparison comparison) {
        show("", comparison);
        WeibullPlots.ranking(comparison).save(folder.resolve("ranking.svg"));
        WeibullPlots.survival(comparison).save(folder.resolve("survival.svg"));
        String first = comparison.ranking().get(0);
        String second = comparison.ranking().get(1);
        say(String.format(
                Locale.ROOT,
                "L10 of %s over %s: %.2f, with 90 %% bounds %s.",
                first,
                second,
                comparison.lifeRatio(first, second, 0.10),
                comparison.lifeRatioBounds(first, second, 0.10, 0.90)));
        return comparison.fit(first);
    }

    private void study(RunCountAnalyser analyser, Map<String, LifeData> lots) {
        Map<String, LifeData> experiments = new LinkedHashMap<>();
        lots.forEach((name, runs) -> {
            if (runs.failureCount() > 5 && runs.specimenCount() <= MOST_RUNS_STUDIED && runs.intervalCount() == 0) {
                experiments.put(name, runs);
            } else {
                say("No run-count study of " + name + ": it takes six or more failures, at known times, in up to "
                        + MOST_RUNS_STUDIED + " runs.");
            }
        });
        if (!experiments.isEmpty()) {
            ifPossible("run-count study", () -> {
                RunCountStudy study = analyser.analyse(experiments);
                show("", study);
                WeibullPlots.runCount(study).save(folder.resolve("run-count.svg"));
            });
        }
    }

    private void plan(RunCountPlanner planner, double precision, LifeData soFar) {
        ifPossible("plan", () -> show("", planner.plan(LifeMeasure.L10, precision)));
        if (soFar.failureCount() >= 2 && soFar.intervalCount() == 0) {
            report = report.plus(planner.furtherRuns(soFar, 6, 12, 24, 48));
        }
        report = report.plus(planner.suddenDeath(24, 1, 2, 3, 4, 6));
    }

    private static WeibullEstimator estimator(CommandLine line) {
        if (line.number("--shape").isPresent()) {
            if (line.text("--method").isPresent()) {
                throw new IllegalArgumentException("give --shape or --method, not both");
            }
            return WeibullEstimator.weibayes(line.number("--shape").getAsDouble());
        }
        String method = line.text("--method").orElse("likelihood");
        return switch (method) {
            case "likelihood" -> WeibullEstimator.maximumLikelihood();
            case "ranks" -> WeibullEstimator.medianRank();
            default -> throw new IllegalArgumentException("--method must be likelihood or ranks, but was " + method);
        };
    }

    private static Map<String, LifeData> simulatedLots() {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, LifeData> lots = new LinkedHashMap<>();
        lots.put("mineral", simulatedRuns(random, WeibullDistribution.of(2.2, 95)));
        lots.put("mineral + EP", simulatedRuns(random, WeibullDistribution.of(2.0, 130)));
        lots.put("synthetic", simulatedRuns(random, WeibullDistribution.of(2.4, 190)));
        lots.put("rapeseed", simulatedRuns(random, WeibullDistribution.of(1.8, 70)));
        return lots;
    }

    private static LifeData simulatedRuns(SplittableRandom random, WeibullDistribution truth) {
        return LifeData.ofFailures(random.doubles(24).map(truth::life).toArray())
                .withUnit("min");
    }

    /** The ranking stands even when a later step has no answer. */
    private void ifPossible(String step, Runnable work) {
        try {
            work.run();
        } catch (EstimationException e) {
            say("No " + step + ": " + e.getMessage() + ".");
        }
    }

    private void show(String heading, AnalysisResult result) {
        String summary = result.toString();
        System.out.println((heading.isEmpty() ? "" : heading + "\n") + summary + "\n");
        report = report.plus(heading, result);
    }

    private void say(String text) {
        System.out.println(text + "\n");
        report = report.plusText(text);
    }
}
