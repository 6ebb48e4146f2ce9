import io.github.tribolife.core.Campaign;
import io.github.tribolife.core.Column;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Length;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.ProgressListener;
import io.github.tribolife.core.Signal;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.Torque;
import io.github.tribolife.examples.CommandLine;
import io.github.tribolife.io.CampaignReader;
import io.github.tribolife.io.DataFiles;
import io.github.tribolife.io.SignalReader;
import io.github.tribolife.reliability.WeibullEstimator;
import io.github.tribolife.reliability.WeibullFit;
import io.github.tribolife.report.FrictionPlots;
import io.github.tribolife.report.MonitorPlots;
import io.github.tribolife.report.Plot;
import io.github.tribolife.report.Report;
import io.github.tribolife.report.SpectrumPlots;
import io.github.tribolife.report.WeibullPlots;
import io.github.tribolife.signal.CampaignOverview;
import io.github.tribolife.signal.FrictionCurve;
import io.github.tribolife.signal.FrictionEstimator;
import io.github.tribolife.signal.MonitorHistory;
import io.github.tribolife.signal.OperatingPhase;
import io.github.tribolife.signal.OperatingState;
import io.github.tribolife.signal.SimulatedBearing;
import io.github.tribolife.signal.StateAssessment;
import io.github.tribolife.signal.StateMonitor;
import io.github.tribolife.signal.Stft;
import io.github.tribolife.signal.TorqueLimit;
import io.github.tribolife.signal.TorqueLog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;

/** A bearing test from end to end: operating states from vibration, the warning they gave, friction and lives. */
@NullMarked
public final class RigCampaign {
    private static final String USAGE = """
            usage: RigCampaign.java [RECORDING] [--out DIR] [options]
            Without a recording, five bearings are simulated. A recording is one file with the bursts end to end,
            or a folder with one file per burst.
              --burst-length SAMPLES  samples in a burst, for one file
              --spacing SECONDS       from one burst to the next, unless the files' names give the times
              --full-scale G          the acceleration at a WAV file's full scale
              --channel INDEX         counted from 0, if there are several
              --rate HZ               the sample rate, if the files do not give it
            """;

    private static final int FRAME_LENGTH = 1024;
    private static final TorqueLimit TORQUE_LIMIT = TorqueLimit.of(Torque.ofNewtonMetres(0.8));
    private static final Torque IDLE_TORQUE = Torque.ofNewtonMetres(0.1);
    private static final Force LOAD = Force.ofNewtons(245);
    private static final Length SHAFT_RADIUS = Length.ofMillimetres(4);

    private RigCampaign() {}

    public static void main(String[] arguments) {
        CommandLine.run(arguments, USAGE, line -> {
            Path out = line.outputFolder("rig-campaign");
            Report report = line.file()
                    .map(recording -> analyseRecording(recording, read(recording, line), out))
                    .orElseGet(() -> analyseSimulatedRig(out));
            report.save(out.resolve("report.html"));
            System.out.println("\nPictures and report.html are in " + out);
        });
    }

    private static Report analyseRecording(Path recording, Campaign campaign, Path out) {
        MonitorHistory history = monitor("Recording", campaign);
        System.out.println(history);
        DataFiles.writeCsv(history, out.resolve("states.csv"));
        Report report = Report.titled("Vibration of " + recording.getFileName()).plus(history);
        return plusSpectrograms(report, String.valueOf(recording.getFileName()), campaign, history, out);
    }

    private static Report analyseSimulatedRig(Path out) {
        String note =
                "Five simulated bearings on a reversing journal-bearing rig, with hourly bursts shortened to 3 s.";
        System.out.println(note);
        List<Position> positions = new ArrayList<>();
        for (int hours : new int[] {80, 54, 112, 95, 160}) {
            int number = positions.size() + 1;
            SimulatedBearing bearing = SimulatedBearing.ironLike()
                    .withLife(Duration.ofHours(hours))
                    .withTestLength(Duration.ofDays(5))
                    .withSeed(number);
            positions.add(Position.of("Bearing " + number, bearing));
        }

        Table phases = phaseTable(positions);
        WeibullFit lives = WeibullEstimator.medianRank()
                .fit(positions.stream()
                        .map(Position::life)
                        .reduce(LifeData::plus)
                        .orElseThrow());
        System.out.println("\n" + phases + "\n\n" + lives);
        WeibullPlots.survival(lives)
                .withTitle("Survival of five simulated bearings")
                .save(out.resolve("survival.png"));

        Plot friction = FrictionPlots.curves(
                        positions.stream().map(Position::friction).toList())
                .withTitle("Simulated friction at top speed");
        friction.save(out.resolve("friction.png"));

        Position first = positions.get(0);
        Report report = Report.titled("A simulated rig campaign")
                .plusText(note)
                .plus("Phases and warning times", phases)
                .plus(friction)
                .plus("Lives", lives)
                .plus("Vibration of bearing 1", first.history());
        return plusSpectrograms(report, "Simulated bearing 1", first.campaign(), first.history(), out);
    }

    /** One bearing on the rig, with what its two sensors show. */
    private record Position(
            Campaign campaign, MonitorHistory history, FrictionCurve friction, LifeData life, double failure) {
        static Position of(String name, SimulatedBearing bearing) {
            Signal motor = bearing.motorTorque();
            double[] seconds = IntStream.range(0, motor.sampleCount())
                    .mapToDouble(reading -> reading / motor.sampleRate())
                    .toArray();
            TorqueLog torque = TorqueLog.ofNewtonMetres(seconds, motor.samples())
                    .withSpeedsInRevolutionsPerMinute(bearing.speed().samples())
                    .withName(name);
            FrictionCurve friction =
                    FrictionEstimator.withDefaults().evaluate(torque.toFriction(IDLE_TORQUE, LOAD, SHAFT_RADIUS));
            return new Position(
                    bearing.campaign(),
                    monitor(name, bearing.campaign()),
                    friction,
                    TORQUE_LIMIT.lifeData(List.of(torque)),
                    hours(TORQUE_LIMIT.failureTime(torque)));
        }

        double steadyFrom() {
            return hours(history.phases().stream()
                    .filter(phase -> phase.state() == OperatingState.STEADY)
                    .findFirst()
                    .map(OperatingPhase::start));
        }

        double alarm() {
            return hours(history.firstAlarm().map(StateAssessment::time));
        }

        /** NaN, an empty cell, for what never happened. */
        private static double hours(Optional<Duration> time) {
            return time.map(duration -> Math.round(duration.toSeconds() / 360.0) / 10.0)
                    .orElse(Double.NaN);
        }
    }

    private static Table phaseTable(List<Position> positions) {
        return Table.of(
                Column.ofTexts(
                        "position",
                        positions,
                        position -> position.friction().trace().name()),
                Column.ofNumbers("steady from", "h", positions, Position::steadyFrom),
                Column.ofNumbers("alarm", "h", positions, Position::alarm),
                Column.ofNumbers("torque limit", "h", positions, Position::failure),
                Column.ofNumbers("warning", "h", positions, position -> position.failure() - position.alarm()),
                Column.ofNumbers(
                        "steady µ",
                        "",
                        positions,
                        position -> position.friction().steady().median()));
    }

    private static MonitorHistory monitor(String name, Campaign campaign) {
        ProgressListener bar = ProgressListener.bar(System.err);
        return StateMonitor.withDefaults()
                .withProgress((task, done, total) -> bar.onProgress(name, done, total))
                .analyse(campaign);
    }

    private static Report plusSpectrograms(
            Report report, String name, Campaign campaign, MonitorHistory history, Path out) {
        Stft stft = Stft.of(Math.min(FRAME_LENGTH, campaign.burst(0).signal().sampleCount()));
        CampaignOverview overview =
                stft.withProgress(ProgressListener.bar(System.err)).overview(campaign);
        Plot wholeTest = SpectrumPlots.overview(overview, history.phases()).withTitle(name + ": overview spectrogram");
        Plot rise = SpectrumPlots.rise(overview, history.phases(), Math.max(1, campaign.burstCount() / 3))
                .withTitle(name + ": rise above the first third of the test");

        int shown = history.firstAlarm().map(alarm -> (int) alarm.burstIndex()).orElse(campaign.burstCount() - 1);
        Plot oneBurst = SpectrumPlots.spectrogram(
                        stft.spectrogram(campaign.burst(shown).signal()))
                .withTitle(name + ": burst " + shown);

        wholeTest.save(out.resolve("overview.png"));
        rise.save(out.resolve("rise.png"));
        oneBurst.save(out.resolve("burst.png"));
        MonitorPlots.healthIndex(history).withTitle(name + ": health index").save(out.resolve("health.png"));
        return report.plus(wholeTest).plus(rise).plus(oneBurst);
    }

    private static Campaign read(Path recording, CommandLine line) {
        SignalReader signals = SignalReader.withDefaults();
        if (line.number("--full-scale").isPresent()) {
            signals = signals.withFullScale(line.number("--full-scale").getAsDouble())
                    .withUnit("g");
        }
        if (line.number("--rate").isPresent()) {
            signals = signals.withSampleRate(line.number("--rate").getAsDouble());
        }
        signals = line.integer("--channel").map(signals::withChannel).orElse(signals);

        CampaignReader reader = CampaignReader.withDefaults().withSignalReader(signals);
        if (Files.isRegularFile(recording)) {
            reader = reader.withBurstLength(line.requiredInteger("--burst-length", "the samples in a burst"));
        }
        if (Files.isRegularFile(recording) || line.number("--spacing").isPresent()) {
            double seconds = line.requiredNumber("--spacing", "the seconds from one burst to the next");
            reader = reader.withSpacing(Duration.ofNanos(Math.round(seconds * 1e9)));
        }
        return reader.read(recording);
    }
}
