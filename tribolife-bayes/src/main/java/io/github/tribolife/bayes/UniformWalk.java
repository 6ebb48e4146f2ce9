package io.github.tribolife.bayes;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** A random walk with steps that are uniform in a box. */
final class UniformWalk implements Proposal {
    private final double[] halfWidths;

    UniformWalk(double[] halfWidths) {
        this.halfWidths = Checks.allPositive("halfWidths", halfWidths).clone();
        Checks.atLeast("number of halfWidths", halfWidths.length, 1);
    }

    @Override
    public double propose(double[] current, double[] candidate, RandomGenerator random) {
        Checks.sameLength("halfWidths", halfWidths, "the start", current);
        for (int i = 0; i < halfWidths.length; i++) {
            candidate[i] = current[i] + halfWidths[i] * (2 * random.nextDouble() - 1);
        }
        return 0;
    }

    @Override
    public String toString() {
        return Arrays.stream(halfWidths)
                .mapToObj(Text::number)
                .collect(Collectors.joining(", ±", "uniform walk of ±", ""));
    }
}
