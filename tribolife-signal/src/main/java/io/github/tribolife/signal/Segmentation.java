package io.github.tribolife.signal;

import io.github.tribolife.core.internal.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Moves a session's transitions to where they belong with hindsight. Each burst is scored by how far it departs from
 * the run's steady levels, and each boundary goes to the change point of those scores: the place up to which their
 * cumulative sum is largest.
 */
final class Segmentation {
    private static final double LEAST_BROADBAND_DECIBELS = 0.75;
    private static final double LEAST_BAND_DECIBELS = 1.5;
    private static final double LEAST_LINE_DECIBELS = 2;
    private static final double DEVIATIONS = 3;
    private static final int MOST_STEADY_READINGS = 200;

    private final FeatureLayout layout;
    private final List<BurstReading> readings;
    private final OperatingState[] states;

    private Segmentation(List<StateAssessment> running) {
        layout = running.get(0).features().layout();
        readings = running.stream()
                .map(assessment -> assessment.features().reading())
                .toList();
        states = running.stream().map(StateAssessment::state).toArray(OperatingState[]::new);
    }

    static List<OperatingPhase> phases(List<StateAssessment> assessments) {
        OperatingState[] states =
                assessments.stream().map(StateAssessment::state).toArray(OperatingState[]::new);
        Arrays.fill(states, 0, standstillCount(assessments), OperatingState.STOPPED);
        int[] running = IntStream.range(0, states.length)
                .filter(i -> states[i] != OperatingState.STOPPED)
                .toArray();
        if (running.length > 0) {
            OperatingState[] revised = new Segmentation(
                            Arrays.stream(running).mapToObj(assessments::get).toList())
                    .revise();
            for (int i = 0; i < running.length; i++) {
                states[running[i]] = revised[i];
            }
        }
        List<OperatingPhase> phases = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= states.length; end++) {
            if (end == states.length || states[end] != states[first]) {
                phases.add(new OperatingPhase(
                        states[first],
                        first,
                        end - first,
                        assessments.get(first).time(),
                        assessments.get(Math.min(end, states.length - 1)).time()));
                first = end;
            }
        }
        return List.copyOf(phases);
    }

    /** The bursts before the rig was switched on, which the session could recognise only afterwards. */
    private static int standstillCount(List<StateAssessment> assessments) {
        return IntStream.range(0, assessments.size())
                .filter(i -> assessments.get(i).advisories().contains(MonitorSession.LATE_START))
                .map(i -> i + 1 - AlarmRule.SUDDEN_BURSTS)
                .max()
                .orElse(0);
    }

    private OperatingState[] revise() {
        int[] steady = IntStream.range(0, states.length)
                .filter(i -> states[i] == OperatingState.STEADY)
                .toArray();
        if (steady.length < Settling.FEWEST_BURSTS) {
            return states;
        }
        int step = 1 + steady.length / MOST_STEADY_READINGS;
        UsualLevels usual = new UsualLevels(
                layout,
                IntStream.iterate(0, i -> i < steady.length, i -> i + step)
                        .mapToObj(i -> readings.get(steady[i]))
                        .toList());
        OperatingState[] revised = states.clone();
        Arrays.setAll(revised, i -> states[i] == OperatingState.RUN_IN ? OperatingState.STEADY : states[i]);
        double[] rises = scores(usual, steady, rise -> rise);
        int previousEnd = 0;
        for (int alarm = 0; alarm < states.length; alarm++) {
            if (states[alarm] == OperatingState.CRITICAL) {
                int end = alarm;
                while (end < states.length && states[end] == OperatingState.CRITICAL) {
                    end++;
                }
                // Before the first steady burst, a high level is running-in and not the start of the rise.
                int earliest =
                        Math.max(previousEnd, alarm > steady[0] ? steady[0] : alarm + 1 - AlarmRule.SUDDEN_BURSTS);
                int onset = alarm - changePoint(rises, alarm - 1, -1, alarm - earliest, 1);
                int recovery = end == states.length
                        ? end
                        : Math.max(alarm + 1, end - changePoint(rises, end - 1, -1, end - alarm, -1));
                Arrays.fill(revised, onset, recovery, OperatingState.CRITICAL);
                Arrays.fill(revised, recovery, end, OperatingState.STEADY);
                previousEnd = recovery;
                alarm = end;
            }
        }
        int runInEnd = changePoint(scores(usual, steady, Math::abs), 0, 1, steady[steady.length / 2], 1);
        // One odd burst at the start is a spike, not a phase.
        for (int i = 0; i < runInEnd && runInEnd > 1; i++) {
            revised[i] = revised[i] == OperatingState.STEADY ? OperatingState.RUN_IN : revised[i];
        }
        return revised;
    }

    /** How many scores, walking from a start, add up to the most; a sign of −1 looks for low scores instead. */
    private static int changePoint(double[] scores, int start, int direction, int most, int sign) {
        int best = 0;
        double bestSum = 0;
        double sum = 0;
        for (int count = 1; count <= most; count++) {
            sum += sign * scores[start + direction * (count - 1)];
            if (sum > bestSum) {
                bestSum = sum;
                best = count;
            }
        }
        return best;
    }

    /** −1 within the scatter of steady running and 1 outside it, so that a spike counts only once. */
    private double[] scores(UsualLevels usual, int[] steady, DoubleUnaryOperator size) {
        int[] bins = layout.watchedBins();
        double[] broadband =
                relative(steady, LEAST_BROADBAND_DECIBELS, reading -> size.applyAsDouble(usual.broadbandRise(reading)));
        double[] band = relative(
                steady,
                LEAST_BAND_DECIBELS,
                reading -> IntStream.range(0, layout.bandCount())
                        .mapToDouble(channel -> size.applyAsDouble(usual.rise(reading, channel)))
                        .max()
                        .orElseThrow());
        double[] line = relative(
                steady,
                LEAST_LINE_DECIBELS,
                reading -> Arrays.stream(bins)
                        .mapToDouble(bin -> usual.rise(reading, layout.binChannel(bin)))
                        .max()
                        .orElse(0));
        double[] outbursts = relative(steady, 0.5, reading -> usual.rise(reading, layout.outburstChannel()) / 2);
        double[] scores = new double[states.length];
        Arrays.setAll(
                scores,
                i -> DoubleStream.of(broadband[i], band[i], line[i], outbursts[i])
                                .anyMatch(ratio -> ratio > 1)
                        ? 1
                        : -1);
        return scores;
    }

    /** A measure of each burst, over the most that the measure usually reaches in steady running. */
    private double[] relative(int[] steady, double least, ToDoubleFunction<BurstReading> measure) {
        double[] values = readings.stream().mapToDouble(measure).toArray();
        double[] steadyValues =
                Arrays.stream(steady).mapToDouble(i -> values[i]).toArray();
        double median = Quantiles.median(steadyValues);
        double limit = Math.max(least, median + DEVIATIONS * UsualLevels.spreadAbout(median, steadyValues));
        return Arrays.stream(values).map(value -> value / limit).toArray();
    }
}
