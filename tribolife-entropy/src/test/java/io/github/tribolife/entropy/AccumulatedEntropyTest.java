package io.github.tribolife.entropy;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Speed;
import io.github.tribolife.core.Temperature;
import io.github.tribolife.testkit.Measurements;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AccumulatedEntropyTest {
    private static final EntropyModel MODEL = EntropyModel.of(StribeckCurve.ofLines(-10, 0.16, -100, 1.4, Paper.OIL));

    /** The mean of |sin| is 2/π. */
    @Test
    void aReversingTestCountsBothStrokes() {
        double[] seconds = Simulated.evenly(0, 10, 20_000);
        double[] speeds =
                Arrays.stream(seconds).map(t -> 0.2 * Math.sin(2 * Math.PI * t)).toArray();
        AccumulatedEntropy entropy = steady(
                        seconds,
                        Arrays.stream(speeds).map(v -> Math.copySign(0.07, v)).toArray())
                .withSpeedsInMetresPerSecond(speeds)
                .entropy(LoadSharing.between(0.12, 0.02));
        assertClose(entropy.total(), 0.5 * 0.07 * 400 * 0.2 * 2 / Math.PI / 300 * 10, 1e-6);
        assertThat(entropy.toTable().numbers("Entropy")).isSorted();
        assertThat(entropy.advisories()).isEmpty();
    }

    /** With T = 300 + t, the integral of 1/T is ln(400/300). */
    @Test
    void aWarmingDryContactFollowsTheLogarithm() {
        double[] seconds = Simulated.evenly(0, 100, 1001);
        FrictionLog log =
                steady(seconds, DoubleStream.generate(() -> 0.5).limit(1001).toArray());
        double expected = 0.5 * 400 * 0.125 * Math.log(4.0 / 3);
        assertClose(
                log.withTemperaturesInKelvin(Simulated.evenly(300, 400, 1001))
                        .entropy(LoadSharing.dry())
                        .total(),
                expected,
                1e-7);
        assertClose(
                log.withTemperaturesInCelsius(Simulated.evenly(26.85, 126.85, 1001))
                        .entropy(LoadSharing.dry())
                        .meanRate(),
                expected / 100,
                1e-7);
    }

    @Test
    void theCurveKeepsViscousFrictionFromCountingAsWear() {
        FrictionLog log = steady(new double[] {0, 10, 10, 20}, new double[] {0.07, 0.07, 0.07, 0.07})
                .withSpeedsInMetresPerSecond(new double[] {0.125, 0.125, 3, 3});
        AccumulatedEntropy entropy = MODEL.entropyOver(log);
        assertClose(entropy.total(), 0.5 * 0.07 * 400 * 0.125 / 300 * 10, 1e-13);
        assertThat(entropy.hasAdvisory(Advisory.Kind.OUTSIDE_REGIME)).isTrue();
    }

    @Test
    void gapsAndNegativeLoadsAreReported() {
        AccumulatedEntropy entropy = steady(new double[] {0, 1, 2, 100}, new double[] {1, 1, 1, 1})
                .withLoadsInNewtons(new double[] {-3, 0, 0, 0})
                .entropy(LoadSharing.dry());
        assertThat(entropy.total()).isZero();
        assertThat(entropy.advisories())
                .extracting(Advisory::kind)
                .containsExactly(Advisory.Kind.MISSING_DATA, Advisory.Kind.SUSPECT_DATA);
    }

    @Test
    void badLogsGetClearErrors() {
        double[] two = {0, 1};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrictionLog.of(new double[] {1, 0}, two))
                .withMessageContaining("seconds[1]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrictionLog.of(new double[2], two))
                .withMessageContaining("longer than zero");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrictionLog.of(two, two).entropy(LoadSharing.dry()))
                .withMessageContaining("no speed");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> steady(two, two).withLoadsInNewtons(new double[3]))
                .withMessageContaining("same length");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> steady(two, two).withTemperaturesInCelsius(new double[] {20, -300}))
                .withMessageContaining("absolute zero");
    }

    /** ξ is 0.2 and µ 0.04 in the first stage, and 0.8 and 0.1 in the second. */
    @Test
    void aDutyCycleAddsItsStagesAndSetsATestsDuration() {
        OperatingPoint light = Paper.at(0.125, 400, 300);
        DutyCycle cycle = DutyCycle.of(light, Duration.ofSeconds(60))
                .plus(Paper.at(-0.125, 800, 300), Duration.ofSeconds(30))
                .plus(Paper.at(0), Duration.ofSeconds(10));
        AccumulatedEntropy entropy = MODEL.entropyOver(cycle);
        assertClose(entropy.toTable().numbers("Entropy"), new double[] {0.08, 0.88, 0.88}, 1e-13);
        assertClose(entropy.meanRate(), 0.0088, 1e-13);
        assertThat(entropy.advisories()).isEmpty();
        assertThat(TestPlanner.of(MODEL, light).plan(66).durationFor(Duration.ofHours(1000), cycle))
                .isCloseTo(Duration.ofHours(100), Duration.ofMillis(1));
    }

    /** A dry pin-on-disc log. The rig's own columns give the work a second way: friction force over distance. */
    @Test
    void aRealLogAgreesWithForceTimesDistance() throws IOException {
        List<String[]> rows =
                Files.readAllLines(Measurements.file("instruments/te67/PPS_60N_1.tsv"), StandardCharsets.ISO_8859_1)
                        .stream()
                        .filter(line -> line.matches("\t\\d\\d:.*"))
                        .map(line -> line.replace(',', '.').split("\t"))
                        .toList();
        Function<Integer, double[]> column = index ->
                rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
        double[] celsius = column.apply(10);
        double[] metres = column.apply(13);
        double[] newtons = column.apply(14);
        AccumulatedEntropy entropy = FrictionLog.of(column.apply(4), column.apply(15))
                .withSpeedsInMetresPerSecond(column.apply(5))
                .withLoadsInNewtons(column.apply(8))
                .withTemperaturesInCelsius(celsius)
                .entropy(LoadSharing.dry());
        double expected = IntStream.range(1, rows.size())
                .mapToDouble(i -> newtons[i] * (metres[i] - metres[i - 1]) / (celsius[i] + 273.15))
                .sum();
        assertClose(entropy.total(), expected, 0.01);
    }

    private static FrictionLog steady(double[] seconds, double[] frictions) {
        return FrictionLog.of(seconds, frictions)
                .withLoad(Force.ofNewtons(400))
                .withSpeed(Speed.ofMetresPerSecond(0.125))
                .withTemperature(Temperature.ofKelvin(300));
    }
}
