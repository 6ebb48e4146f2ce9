package io.github.tribolife.signal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decides when running-in is over: the latest bursts show no trend, and regular outbursts have died away. */
final class Settling {
    static final int FEWEST_BURSTS = 4;

    /** Four bursts taken seconds apart say nothing about a trend, so the window is stretched towards this. */
    private static final Duration SHORTEST_SPAN = Duration.ofMinutes(10);

    private static final int MOST_BURSTS = 20;
    private static final double WANTED_SLOPE_ERROR = 0.25;
    private static final double OVERALL_CHANGE_DECIBELS = 0.75;
    private static final double BAND_CHANGE_DECIBELS = 3;
    private static final double OVERALL_ERRORS = 1.5;
    private static final double BAND_ERRORS = 3;

    private Settling() {}

    /** How many of the latest readings are level, or 0 while the machine is still running in. */
    static int levelCount(FeatureLayout layout, List<BurstReading> latest) {
        if (latest.size() < FEWEST_BURSTS) {
            return 0;
        }
        double[] overall = latest.stream()
                .mapToDouble(reading -> overallLevel(layout, reading))
                .toArray();
        // A scatter measured on a few bursts may be too high by chance, and is not allowed its full say.
        int count = windowLength(latest, scatter(overall) * (1 - 2.0 / latest.size()));
        if (count > latest.size()) {
            return 0;
        }
        if (BurstReading.last(latest, count).stream()
                                .filter(reading -> reading.value(layout.outburstChannel()) > 0)
                                .count()
                        * 2
                >= count) {
            // Some machines knock all their lives. Take that for granted only after a long level stretch.
            count = SessionMemory.LATEST_CAPACITY;
        }
        boolean level = count <= latest.size() && isLevel(overall, count, OVERALL_CHANGE_DECIBELS, OVERALL_ERRORS);
        for (int band = 0; level && band < layout.bandCount(); band++) {
            level = isLevel(BurstReading.column(latest, band), count, BAND_CHANGE_DECIBELS, BAND_ERRORS);
        }
        return level ? count : 0;
    }

    /** Whether a burst looks like the reference run's steady ones, so that there is no running-in to wait for. */
    static boolean matches(FeatureLayout layout, UsualLevels reference, BurstReading reading) {
        return reference.rise(reading, layout.outburstChannel()) <= 0
                && Math.abs(reference.broadbandRise(reading))
                        <= Math.max(OVERALL_CHANGE_DECIBELS, OVERALL_ERRORS * reference.broadbandSpread())
                && IntStream.range(0, layout.bandCount())
                        .allMatch(band -> Math.abs(reference.rise(reading, band))
                                <= Math.max(BAND_CHANGE_DECIBELS, BAND_ERRORS * reference.spread(band)));
    }

    /** The mean of the band levels, in which the narrow and therefore noisy bands weigh less. */
    private static double overallLevel(FeatureLayout layout, BurstReading reading) {
        double sum = 0;
        double weights = 0;
        for (int band = 0; band < layout.bandCount(); band++) {
            double weight = Math.sqrt(layout.bands().get(band).width());
            sum += weight * reading.value(band);
            weights += weight;
        }
        return sum / weights;
    }

    private static int windowLength(List<BurstReading> latest, double scatter) {
        int count = FEWEST_BURSTS;
        while (count < MOST_BURSTS
                && count <= latest.size()
                && (slopeError(scatter, count) > WANTED_SLOPE_ERROR || isBrief(BurstReading.last(latest, count)))) {
            count++;
        }
        return count;
    }

    private static boolean isBrief(List<BurstReading> window) {
        return window.get(window.size() - 1).time().minus(window.get(0).time()).compareTo(SHORTEST_SPAN) < 0;
    }

    /** Whether the least-squares line through the last levels changes by little, or by no more than its own error. */
    private static boolean isLevel(double[] levels, int count, double decibels, double errors) {
        double moment = 0;
        for (int i = 0; i < count; i++) {
            moment += (i - (count - 1) / 2.0) * levels[levels.length - count + i];
        }
        double slope = moment / sumOfSquares(count);
        double error = slopeError(scatter(levels), count);
        // After a steep fall, a slope within the noise that is nearer to zero than to that fall's is level too.
        double halfFallRate = (levels[0] - levels[levels.length - 1]) / (levels.length - 1) / 2;
        double tolerance = Math.max(errors * error, Math.min(BAND_ERRORS * error, halfFallRate));
        return Math.abs(slope) <= Math.max(decibels / (count - 1), tolerance);
    }

    private static double slopeError(double scatter, int count) {
        return scatter / Math.sqrt(sumOfSquares(count));
    }

    private static double sumOfSquares(int count) {
        return count * (count * count - 1.0) / 12;
    }

    /** The standard deviation from burst to burst, from second differences so that a trend does not add to it. */
    private static double scatter(double[] levels) {
        double[] bends = new double[levels.length - 2];
        Arrays.setAll(bends, i -> levels[i] - 2 * levels[i + 1] + levels[i + 2]);
        return UsualLevels.spreadAbout(0, bends) / Math.sqrt(6);
    }
}
