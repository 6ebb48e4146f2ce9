package io.github.tribolife.benchmarks;

import static io.github.tribolife.benchmarks.Verdicts.time;
import static io.github.tribolife.benchmarks.Verdicts.times;

import io.github.tribolife.benchmarks.Verdicts.Row;
import io.github.tribolife.core.internal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the peers and then JMH, one after the other, and prints the table of docs/performance.md. */
public final class Comparison {
    private static final int BURST_ROWS = 3_600_000;
    private static final int FORKS = 3;
    private static final double NO_TARGET = 0;

    private final Map<String, Double> peers;

    private Comparison(Map<String, Double> peers) {
        this.peers = peers;
    }

    public static void main(String[] arguments) throws IOException {
        ReaderBenchmark.OneBurst burst = ReaderBenchmark.OneBurst.of(BURST_ROWS);
        List<Row> rows;
        try {
            rows = new Comparison(Peers.measure(burst.file(0))).rows(Files.size(burst.file(0)));
        } finally {
            burst.tearDown();
        }
        System.out.println(Text.format(
                "Java %s, %s on %s%n",
                Runtime.version(),
                Text.count(Runtime.getRuntime().availableProcessors(), "core"),
                System.getProperty("os.arch")));
        System.exit(Verdicts.print(List.of("work", "tribolife", "peer", "speed-up", "target"), rows));
    }

    private List<Row> rows(long burstBytes) {
        double shortFrames = seconds("welch1024");
        double longFrames = seconds("welch4096");
        double effectiveDraws = new SamplerBenchmark().jointWearWithEffectiveSize();
        double perDraw = seconds("jointWear") / effectiveDraws;
        String draws = "joint-wear posterior, one effective draw";
        return List.of(
                against("Welch, 3.6 M samples, frames of 1024", shortFrames, "SciPy", "scipy.welch1024", 5),
                against("Welch, 3.6 M samples, frames of 4096", longFrames, "SciPy", "scipy.welch4096", 5),
                against("Welch, frames of 1024", shortFrames, "FFTW", "fftw.welch1024", NO_TARGET),
                against("Welch, frames of 4096", longFrames, "FFTW", "fftw.welch4096", NO_TARGET),
                against("spectrogram, frames of 1024", seconds("spectrogram"), "SciPy", "scipy.spectrogram", 3.5),
                against("spectrogram in dB", seconds("spectrogramInDecibels"), "SciPy", "scipy.decibels", 3.5),
                against(draws, perDraw, "JAGS", "jags", 25),
                against(draws, perDraw, "R metrop", "metrop", NO_TARGET),
                against("Weibull MLE, 24 lives", seconds("fit24Lives"), "survreg", "survreg.few", 100),
                against(
                        "Weibull MLE, 1,000,000 censored lives",
                        seconds("fitMillionCensoredLives"),
                        "survreg",
                        "survreg.many",
                        30),
                within("pivotal bounds, 24 lives, 100,000 replicates", seconds("pivotalBounds24Lives"), 0.5),
                against(
                        "a burst from " + burstBytes / 1_000_000 + " MB of text",
                        seconds("burstFromText"),
                        "loadtxt",
                        "numpy.loadtxt",
                        2),
                within("remaining life after a new reading", seconds("remainingLifeAfterReading"), 100e-6),
                within("336 bursts of 3.6 M samples through the monitor, 256 MB heap", seconds("campaign"), 20),
                Row.of(
                        true,
                        "a folder of 200 text bursts of 20,480 rows through the monitor",
                        time(seconds("folderThroughMonitor")),
                        "",
                        "",
                        ""));
    }

    private Row against(String work, double seconds, String peer, String key, double target) {
        double peerSeconds = Objects.requireNonNull(peers.get(key), key);
        double speedUp = peerSeconds / seconds;
        return Row.of(
                speedUp >= target,
                work,
                time(seconds),
                peer + ", " + time(peerSeconds),
                times(speedUp),
                target == NO_TARGET ? "" : times(target));
    }

    private static Row within(String work, double seconds, double limit) {
        return Row.of(seconds <= limit, work, time(seconds), "", "", "under " + time(limit));
    }

    /** The median of the iterations of all forks, as the peers give their medians. */
    private static double seconds(String method) {
        System.err.println("running JMH on " + method);
        try {
            return new Runner(new OptionsBuilder()
                            .include("\\." + method + "$")
                            .param("rowCount", Integer.toString(BURST_ROWS))
                            .forks(FORKS)
                            .timeUnit(TimeUnit.SECONDS)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH failed on " + method, e);
        }
    }
}
