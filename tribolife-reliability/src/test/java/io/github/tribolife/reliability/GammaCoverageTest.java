package io.github.tribolife.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.tribolife.core.Interval;
import io.github.tribolife.core.WearPath;
import io.github.tribolife.core.internal.Text;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The coverage of 90 % intervals under the defaults, on fleets simulated without the library's own generator. Each
 * interval is scored by the true probability that it holds the life, which has less sampling error than a count. The
 * property {@code tribolife.coverageFleets} sets the number of fleets, and 100 or more also runs the smallest ones.
 */
class GammaCoverageTest {
    private static final int FLEETS = Integer.getInteger("tribolife.coverageFleets", 0);
    private static final int PARTS_TRACKED = 12;
    private static final double THRESHOLD = 10;

    /** The mean wear reaches the threshold at time 1, where the last reading is; {@code shape} is v(1). */
    private record Design(int readings, double shape, double exponent, double variation, double noise, double step) {}

    private record Part(WearPath path, double wear, double rate) {}

    @ParameterizedTest
    @CsvSource({
        // name, fleets by default, units, readings, shape, exponent, rate variation, noise, resolution
        "steady, 20, 15, 10, 100, 1, 0, 0, 0",
        "rates differ, 20, 15, 10, 150, 1, 0.2, 0, 0",
        "running-in, 30, 10, 8, 80, 0.5, 0.2, 0, 0",
        "noisy, 12, 12, 8, 60, 1, 0, 0.6, 0",
        "noisy accelerating, 12, 12, 8, 100, 1.5, 0.25, 0.4, 0",
        "rounded, 0, 10, 16, 20, 1, 0.2, 0, 0.2",
        "noisy and jumpy, 0, 10, 16, 10, 1, 0, 0.3, 0",
        "very noisy, 0, 8, 12, 200, 1, 0.2, 1.2, 0",
        "five units, 0, 5, 10, 100, 1, 0.2, 0, 0",
        "four noisy units, 0, 4, 10, 60, 1, 0.2, 0.5, 0",
        "one unit, 0, 1, 12, 100, 1, 0.25, 0, 0",
        "two units, 0, 2, 12, 100, 1, 0.25, 0, 0",
        "three alike, 0, 3, 8, 50, 1, 0, 0, 0",
        "three that differ, 0, 3, 10, 100, 1, 0.25, 0, 0"
    })
    void ninetyPercentIntervalsCoverNinetyPercent(ArgumentsAccessor row) {
        int fleets = FLEETS >= 100 || row.getInteger(1) > 0 ? Math.max(FLEETS, row.getInteger(1)) : 0;
        assumeTrue(fleets > 0, "needs -Dtribolife.coverageFleets=100 or more");
        Design design = new Design(
                row.getInteger(3),
                row.getDouble(4),
                row.getDouble(5),
                row.getDouble(6),
                row.getDouble(7),
                row.getDouble(8));
        RandomDataGenerator random = new RandomDataGenerator(1);
        DoubleStream.Builder covered = DoubleStream.builder();
        for (int fleet = 0; fleet < fleets; fleet++) {
            GammaProcessFit fit = GammaProcessEstimator.withDefaults()
                    .fit(Stream.generate(() ->
                                    part(design, design.readings(), random).path())
                            .limit(row.getInteger(2))
                            .toList());
            for (int i = 0; i < PARTS_TRACKED; i++) {
                int seen = (int) Math.round(design.readings() * (0.25 + 0.25 * (i % 3)));
                Part part = part(design, seen, random);
                if (part.wear() < THRESHOLD) {
                    Interval interval =
                            fit.track(part.path()).remainingLife(THRESHOLD).interval(0.9);
                    covered.add(survival(design, part, interval.lower()) - survival(design, part, interval.upper()));
                }
            }
        }
        double coverage = covered.build().average().orElseThrow();
        if (FLEETS > 0) {
            System.out.println(row.getString(0) + ": " + Text.percent(coverage));
        }
        assertThat(coverage).isBetween(0.86, 0.94);
    }

    private static Part part(Design design, int readings, RandomDataGenerator random) {
        double square = design.variation() * design.variation();
        double rate = design.shape() / THRESHOLD * (square > 0 ? random.nextGamma(1 / square, square) : 1);
        WearPath path = GammaFixtures.pairs(0, 0);
        double wear = 0;
        for (int i = 1; i <= readings; i++) {
            double time = (double) i / design.readings();
            wear += random.nextGamma(shape(design, path.time(i - 1), time), 1 / rate);
            double read = wear + design.noise() * random.nextGaussian();
            path = path.plusReading(time, design.step() > 0 ? design.step() * Math.rint(read / design.step()) : read);
        }
        return new Part(path, wear, rate);
    }

    private static double survival(Design design, Part part, double span) {
        double age = part.path().time(part.path().readingCount() - 1);
        double shape = shape(design, age, age + span);
        return shape == 0 ? 1 : Gamma.regularizedGammaP(shape, (THRESHOLD - part.wear()) * part.rate());
    }

    private static double shape(Design design, double from, double to) {
        return design.shape() * (Math.pow(to, design.exponent()) - Math.pow(from, design.exponent()));
    }
}
