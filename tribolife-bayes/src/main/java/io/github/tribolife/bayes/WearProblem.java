package io.github.tribolife.bayes;

import io.github.tribolife.bayes.internal.wear.WearModel;
import io.github.tribolife.bayes.internal.wear.WearPriors;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.core.internal.Text;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Readings joined with assumptions: checked against each other, and with the default priors scaled to the data. */
final class WearProblem {
    /** Default priors on the line reach this many times further than the readings and their noise could ask. */
    private static final double DEFAULT_REACH = 100;
    /** Keeps those priors finite when the noise is bounded by something like {@code Double.MAX_VALUE}. */
    private static final double LARGEST_NOISE_RATIO = 1e90;

    final JointWear data;
    final Likelihood likelihood;
    final Prior coefficientPrior;
    final Prior noisePrior;
    final @Nullable Prior offsetPrior;
    final WearModel model;

    /** What the user chose; a null prior stands for the default. */
    record Assumptions(
            Likelihood likelihood,
            @Nullable Prior coefficient,
            @Nullable Prior noise,
            boolean hasOffset,
            @Nullable Prior offset) {}

    WearProblem(JointWear readings, Assumptions chosen) {
        this.data = readings.withoutOrigin();
        this.likelihood = chosen.likelihood();
        double[] work = data.work();
        double totalWork = work[work.length - 1];
        double workRange = totalWork - (chosen.hasOffset() ? work[0] : 0);
        if (!(workRange > 1e-9 * totalWork)) {
            throw new EstimationException(
                    chosen.hasOffset()
                            ? "an offset and a coefficient need readings at two different cycles; add one, or leave"
                                    + " the offset out"
                            : "every reading is at cycle 0, so none shows any wear; add a later one");
        }
        if (likelihood == Likelihood.LOGNORMAL) {
            checkPositive(data, chosen.hasOffset());
        }
        double largest = volumeScale(data, chosen.noise());
        this.noisePrior = orElse(chosen.noise(), Prior.uniform(WearModel.DEFAULT_NOISE_FLOOR * largest, largest));
        // Unbounded noise would push against any default bound, which would then decide the answer unseen.
        Prior wideCoefficient = Prior.flat();
        Prior wideOffset = Prior.flat();
        if (noisePrior.isProper()) {
            double noise = Math.min(noisePrior.shape().highValue(), LARGEST_NOISE_RATIO * largest);
            double slope = DEFAULT_REACH * Math.max(largest, noise) / workRange;
            wideCoefficient = Prior.uniform(0, slope);
            wideOffset = Prior.uniform(likelihood == Likelihood.NORMAL ? -slope * totalWork : 0, slope * totalWork);
        }
        this.coefficientPrior = orElse(chosen.coefficient(), wideCoefficient).cutAtZero("coefficient");
        Prior offset = orElse(chosen.offset(), wideOffset);
        if (chosen.hasOffset()) {
            this.offsetPrior = likelihood == Likelihood.NORMAL ? offset : offset.cutAtZero("offset of lognormal wear");
        } else {
            this.offsetPrior = null;
        }
        WearPriors priors = new WearPriors(
                coefficientPrior.shape(), noisePrior.shape(), offsetPrior == null ? null : offsetPrior.shape());
        this.model = WearModel.of(work, data.volumes(), likelihood, priors, largest);
    }

    Map<String, String> settings(PosteriorMethod method) {
        return Summary.settings(
                "likelihood",
                likelihood,
                "coefficient prior",
                describe(coefficientPrior, JointWear.COEFFICIENT_UNIT),
                "noise prior",
                describe(noisePrior, JointWear.VOLUME_UNIT),
                "offset prior",
                offsetPrior == null ? "no offset" : describe(offsetPrior, JointWear.VOLUME_UNIT),
                "future work per cycle",
                Text.number(data.loads().futureRate(), "N·m"),
                "method",
                method);
    }

    private static String describe(Prior prior, String unit) {
        return prior.isProper() ? prior + " " + unit : prior.toString();
    }

    private static Prior orElse(@Nullable Prior chosen, Prior fallback) {
        return chosen == null ? fallback : chosen;
    }

    private static double volumeScale(JointWear data, @Nullable Prior noise) {
        double largest = Arrays.stream(data.volumes()).map(Math::abs).max().orElse(0);
        if (largest > 0) {
            return largest;
        }
        if (noise == null || !noise.isProper()) {
            throw new EstimationException("every reading is zero, which gives no scale for the noise; to bound the"
                    + " coefficient, give the gauge's resolution with withNoisePrior(Prior.uniform(least, most))");
        }
        return noise.shape().highValue();
    }

    private static void checkPositive(JointWear data, boolean hasOffset) {
        double[] cycles = data.cycles();
        double[] volumes = data.volumes();
        for (int i = 0; i < volumes.length; i++) {
            if (volumes[i] <= 0) {
                throw new IllegalArgumentException("volumes must be positive under the lognormal likelihood, but that"
                        + " at cycle " + Text.exact(cycles[i]) + " was " + Text.exact(volumes[i])
                        + "; use Likelihood.NORMAL");
            }
        }
        if (cycles[0] == 0 && !hasOffset) {
            throw new IllegalArgumentException("the lognormal likelihood cannot explain " + Text.exact(volumes[0])
                    + " mm³ at cycle 0, before any wear; use withInitialOffset() or Likelihood.NORMAL");
        }
    }
}
