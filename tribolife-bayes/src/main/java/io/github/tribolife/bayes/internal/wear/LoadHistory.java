package io.github.tribolife.bayes.internal.wear;

import java.util.Arrays;

/** Work against cycles: a constant work per cycle up to each inspection, and another after the last. */
public final class LoadHistory {
    private final double[] cycles;
    private final double[] rates;
    private final double[] work;
    private final double futureRate;
    private final boolean futureIsGuessed;

    private LoadHistory(double[] cycles, double[] rates, double futureRate, boolean futureIsGuessed) {
        this.cycles = cycles;
        this.rates = rates;
        this.futureRate = futureRate;
        this.futureIsGuessed = futureIsGuessed;
        this.work = new double[cycles.length];
        for (int i = 0; i < cycles.length; i++) {
            work[i] = i == 0 ? rates[0] * cycles[0] : work[i - 1] + rates[i] * (cycles[i] - cycles[i - 1]);
        }
    }

    /** Takes the last load to go on, which is a guess if the load has changed before. */
    public static LoadHistory of(double[] cycles, double[] rates) {
        double last = rates[rates.length - 1];
        return new LoadHistory(cycles, rates, last, Arrays.stream(rates).anyMatch(rate -> rate != last));
    }

    public LoadHistory withFutureRate(double rate) {
        return new LoadHistory(cycles, rates, rate, false);
    }

    public double futureRate() {
        return futureRate;
    }

    public boolean isGuessedAt(double cycle) {
        return futureIsGuessed && cycle > cycles[cycles.length - 1];
    }

    public double workAt(double cycle) {
        int next = firstAtLeast(cycles, cycle);
        if (next < cycles.length && cycles[next] == cycle) {
            return work[next];
        }
        return next == 0 ? rates[0] * cycle : work[next - 1] + rate(next) * (cycle - cycles[next - 1]);
    }

    public double cyclesAt(double done) {
        int next = firstAtLeast(work, done);
        return next == 0 ? done / rates[0] : cycles[next - 1] + (done - work[next - 1]) / rate(next);
    }

    private double rate(int period) {
        return period < rates.length ? rates[period] : futureRate;
    }

    private static int firstAtLeast(double[] ascending, double value) {
        int found = Arrays.binarySearch(ascending, value);
        while (found > 0 && ascending[found - 1] == value) {
            found--;
        }
        return found < 0 ? -1 - found : found;
    }
}
