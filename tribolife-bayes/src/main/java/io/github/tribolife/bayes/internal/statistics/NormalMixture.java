package io.github.tribolife.bayes.internal.statistics;

/** A weighted mixture of normal distributions, one at each point of a sample. */
public final class NormalMixture {
    private static final int PILOT_SIZE = 3000;
    private static final int MOST_ITERATIONS = 300;
    /** The last Newton step squares this relative error in the tail's probability. */
    private static final double TOLERANCE = 1e-4;

    private final Sample means;
    private final Sample deviations;

    public NormalMixture(Sample means, Sample deviations) {
        this.means = means;
        this.deviations = deviations;
    }

    public double quantile(double probability) {
        // The upper tail is the lower tail of the mirror image, which keeps its small probabilities exact.
        int sign = probability > 0.5 ? -1 : 1;
        double tail = Math.min(probability, 1 - probability);
        double scale = Math.exp(means.expectation(i -> Math.log(deviations.value(i))));
        double guess = sign * means.mean() + scale * StandardNormal.quantile(tail);
        double pilot = solve(sign, tail, guess, scale, (means.size() / PILOT_SIZE) | 1);
        return sign * solve(sign, tail, pilot, scale, 1);
    }

    /** Newton's method on every stride-th component, kept inside a bracket that it widens or halves when it must. */
    private double solve(int sign, double tail, double guess, double scale, int stride) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double reach = scale;
        double at = guess;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double excess = 0;
            double slope = 0;
            double weight = 0;
            for (int i = 0; i < means.size(); i += stride) {
                double score = (at - sign * means.value(i)) / deviations.value(i);
                excess += means.weight(i) * (StandardNormal.probabilityBelow(score) - tail);
                slope += means.weight(i) * StandardNormal.density(score) / deviations.value(i);
                weight += means.weight(i);
            }
            low = excess < 0 ? at : low;
            high = excess < 0 ? high : at;
            double next = at - excess / slope;
            boolean bracketed = next >= low && next <= high;
            if (Math.abs(excess) <= TOLERANCE * tail * weight || Math.nextUp(low) >= high) {
                return bracketed ? next : at;
            }
            if (Double.isInfinite(high - low)) {
                at = Math.abs(next - at) <= reach && next != at ? next : at - Math.copySign(reach, excess);
                reach *= 4;
            } else {
                at = next > low && next < high && iteration % 8 != 7 ? next : (low + high) / 2;
            }
        }
        return at;
    }
}
