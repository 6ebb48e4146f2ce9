import io.github.tribolife.bayes.JointWear;
import io.github.tribolife.bayes.WearCoefficientEstimator;
import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.Column;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Speed;
import io.github.tribolife.core.Tabular;
import io.github.tribolife.core.Temperature;
import io.github.tribolife.core.Viscosity;
import io.github.tribolife.entropy.EntropyModel;
import io.github.tribolife.entropy.OperatingPoint;
import io.github.tribolife.entropy.StribeckCurve;
import io.github.tribolife.entropy.TestPlanner;
import io.github.tribolife.entropy.ViscosityLaw;
import io.github.tribolife.io.DataFiles;
import io.github.tribolife.reliability.GammaProcess;
import io.github.tribolife.reliability.GammaProcessEstimator;
import io.github.tribolife.reliability.GammaSimulation;
import io.github.tribolife.reliability.WeibullEstimator;
import io.github.tribolife.reliability.WeibullFit;
import io.github.tribolife.report.Plots;
import io.github.tribolife.report.Report;
import io.github.tribolife.signal.SimulatedBearing;
import io.github.tribolife.signal.StateMonitor;
import io.github.tribolife.signal.Stft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** One analysis of each kind on simulated data, with estimators that every caller shares. */
final class Tour {
    private Tour() {}

    static List<Supplier<AnalysisResult>> analyses(Path scratch) throws IOException {
        // Capital I is the letter that a Turkish locale lowers differently.
        Path livesFile = Files.writeString(
                scratch.resolve("lives.csv"), "TIME;STATUS\n96,5;FAILED\n101,25;FAILED\n110,2;FAILED\n138;RUNNING\n");
        var bursts = SimulatedBearing.ironLike()
                .withLife(Duration.ofHours(30))
                .withBurstLength(Duration.ofMillis(600))
                .campaign();
        var oil = ViscosityLaw.constant(Viscosity.ofMillipascalSeconds(38.4));
        var service =
                OperatingPoint.of(Speed.ofMetresPerSecond(0.14), Force.ofNewtons(400), Temperature.ofKelvin(301.7));
        var planner =
                TestPlanner.of(EntropyModel.of(StribeckCurve.ofLines(-2.1674, 0.0913, -83.2004, 1.2394, oil)), service);
        var joint = JointWear.of(new double[] {1000, 5000, 10_000}, new double[] {5.1, 21.7, 46.2}, 5.966);
        var paths = GammaSimulation.of(GammaProcess.of(0.03, 14)).paths(6, 500, 1000, 1500, 2000);
        var coefficient = WearCoefficientEstimator.withDefaults().withDraws(2000);
        var weibull = WeibullEstimator.maximumLikelihood();
        var gamma = GammaProcessEstimator.withDefaults();
        var monitor = StateMonitor.withDefaults();
        // Long enough that JTransforms would start threads of its own, if it were handed a whole frame.
        var stft = Stft.of(8192);
        return List.of(
                () -> planner.plan(10),
                () -> coefficient.fit(joint),
                () -> stft.welch(bursts.burst(3).signal()),
                () -> monitor.analyse(bursts),
                () -> weibull.fit(DataFiles.lifeData(livesFile)),
                () -> gamma.fit(paths).track(paths.get(0)).remainingLife(10));
    }

    /** A result's summary and every digit of its table. */
    static String describe(AnalysisResult result) {
        return result + "\n"
                + (result instanceof Tabular rows
                        ? rows.toTable().columns().stream().map(Column::texts).toList()
                        : "");
    }

    /** Writes every result to the working folder, then names the threads that would keep the JVM from exiting. */
    public static void main(String[] arguments) throws IOException {
        Report report = Report.titled("Tour");
        for (Supplier<AnalysisResult> analysis : analyses(Path.of(""))) {
            AnalysisResult result = analysis.get();
            System.out.println(describe(result));
            report = report.plus(result);
            if (result instanceof WeibullFit fit) {
                DataFiles.writeCsv(fit, "fit.csv");
                Plots.of(fit).get(0).save("plot.png");
            }
        }
        report.save("report.html");
        System.out.println("threads: "
                + Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> !thread.isDaemon())
                        .map(Thread::getName)
                        .toList());
    }
}
