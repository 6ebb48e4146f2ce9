import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.ProgressListener;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.WearPath;
import io.github.tribolife.examples.CommandLine;
import io.github.tribolife.io.DataFiles;
import io.github.tribolife.reliability.Backtest;
import io.github.tribolife.reliability.BacktestResult;
import io.github.tribolife.reliability.GammaProcess;
import io.github.tribolife.reliability.GammaProcessEstimator;
import io.github.tribolife.reliability.GammaProcessFit;
import io.github.tribolife.reliability.GammaSimulation;
import io.github.tribolife.reliability.RemainingLife;
import io.github.tribolife.reliability.WearTracker;
import io.github.tribolife.report.GammaProcessPlots;
import io.github.tribolife.report.Plot;
import io.github.tribolife.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;

/** Fits the wear of past parts, then follows one in service and shows its predicted life narrow with each reading. */
@NullMarked
public final class CoatingRemainingLife {
    private static final String USAGE = """
            usage: bin/tribolife examples/CoatingRemainingLife.java [FILE] [options]
              FILE                   unit, time and wear of each reading; without it, simulated coated rollers
              --threshold WEAR       the wear at which a part has failed; needed with FILE
              --unit NAME            the part in service; the last in the file by default
              --resolution WEAR      the gauge's step, if known
              --backtest-level WEAR  a wear that most past parts cross; the threshold by default
              --out DIR              where the report and plots go
            """;
    private static final double SIMULATED_THRESHOLD = 100;

    private CoatingRemainingLife() {}

    public static void main(String[] arguments) {
        CommandLine.run(arguments, USAGE, CoatingRemainingLife::run);
    }

    private static void run(CommandLine line) {
        String source = line.file().map(file -> "Wear readings from " + file).orElse("Simulated coated rollers");
        double threshold = line.file().isPresent()
                ? line.requiredNumber("--threshold", "the wear at which a part has failed")
                : line.number("--threshold").orElse(SIMULATED_THRESHOLD);
        List<WearPath> past =
                new ArrayList<>(line.file().map(DataFiles::wearPaths).orElseGet(CoatingRemainingLife::simulated));
        WearPath inService = past.remove(indexInService(past, line.text("--unit")));

        GammaProcessEstimator estimator =
                GammaProcessEstimator.withDefaults().withProgress(ProgressListener.bar(System.err));
        if (line.number("--resolution").isPresent()) {
            estimator = estimator.withResolution(line.number("--resolution").getAsDouble());
        }
        GammaProcessFit fleet = estimator.fit(past);
        WearTracker part = fleet.track(inService);
        RemainingLife left = part.remainingLife(threshold);
        Table history = part.historyTable(threshold, 0.90);

        System.out.println(source + "\n\n" + fleet);
        System.out.println("\nLife left of " + inService.name() + " after each reading, with its 90 % interval");
        System.out.println(history.toText() + "\n\n" + left + "\n");

        Plot narrowing = GammaProcessPlots.narrowing(part, threshold);
        Plot curves = GammaProcessPlots.reliabilityCurves(part, threshold);
        Report report = Report.titled("Remaining life of " + inService.name())
                .plusText(source + ".")
                .plus(left)
                .plus("Life left after each reading, with its 90 % interval", history)
                .plus(narrowing)
                .plus(curves)
                .plus(fleet)
                .plus("Models tried", fleet.modelTable());
        report = plusBacktest(
                report, estimator, past, line.number("--backtest-level").orElse(threshold));

        Path folder = line.outputFolder("coating-remaining-life");
        GammaProcessPlots.fan(part, threshold).save(folder.resolve("fan.svg"));
        narrowing.save(folder.resolve("narrowing.svg"));
        curves.save(folder.resolve("reliability.svg"));
        report.save(folder.resolve("report.html"));
        System.out.println("\nWrote " + folder.resolve("report.html"));
    }

    /** A fleet that cannot be backtested can still be predicted from, so that is reported and not an error. */
    private static Report plusBacktest(
            Report report, GammaProcessEstimator estimator, List<WearPath> past, double level) {
        String reason = "it needs two past parts";
        if (past.size() > 1) {
            try {
                BacktestResult backtest = Backtest.of(estimator).run(past, level);
                System.out.println(backtest);
                return report.plus(backtest);
            } catch (EstimationException e) {
                reason = e.getMessage() + " (--backtest-level)";
            }
        }
        System.out.println("No backtest: " + reason);
        return report.plusText("No backtest: " + reason + ".");
    }

    private static int indexInService(List<WearPath> paths, Optional<String> name) {
        if (paths.size() < 2) {
            throw new IllegalArgumentException("the file needs at least one past part as well as the one in service");
        }
        List<String> names = paths.stream().map(WearPath::name).toList();
        int index = name.map(names::indexOf).orElse(paths.size() - 1);
        if (index < 0) {
            throw new IllegalArgumentException("there is no unit " + name.orElseThrow() + "; the units are " + names);
        }
        return index;
    }

    /** Twelve rollers run to 60,000 cycles with accelerating wear, and a thirteenth that has done 28,000. */
    private static List<WearPath> simulated() {
        double[] cycles =
                IntStream.rangeClosed(0, 15).mapToDouble(i -> 4000 * i).toArray();
        List<WearPath> rollers = new ArrayList<>(GammaSimulation.of(GammaProcess.ofPowerLaw(5e-6, 1.6, 1.5))
                .withRateVariation(0.18)
                .withResolution(0.1)
                .paths(13, cycles));
        rollers.replaceAll(path -> path.withUnits("cycles", "µm"));
        rollers.set(12, rollers.get(12).firstReadings(8));
        return rollers;
    }
}
