package io.github.tribolife.reliability.internal.gamma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Allows for a part whose rate is unlike its fleet's. Without this, a fleet of parts that look alike would outvote the
 * readings of one that plainly wears twice as fast.
 */
public final class Strangers {
    /** A rate that varies by half its mean. */
    private static final double RATE_SHAPE = 4;

    private static final double RARE = 1e-3;

    private Strangers() {}

    /** The scenarios and their allowance: slight, unless the fleet is one part, which says nothing of how others differ. */
    public static List<Scenario> addedTo(List<Scenario> scenarios, int unitCount) {
        double share = unitCount == 1 ? 0.5 : RARE;
        List<Scenario> models = unitCount == 1 ? scenarios : List.of(new Scenario(1, typical(scenarios)));
        List<Scenario> all = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            all.add(new Scenario((1 - share) * scenario.weight(), scenario.parameters()));
        }
        for (Scenario model : models) {
            Parameters like = model.parameters();
            all.add(new Scenario(
                    share * model.weight(), like.withRate(like.rate(), Math.min(RATE_SHAPE, like.rateShape()))));
        }
        return List.copyOf(all);
    }

    private static Parameters typical(List<Scenario> scenarios) {
        return scenarios.stream()
                .map(Scenario::parameters)
                .sorted(Comparator.comparingDouble(Parameters::shape))
                .toList()
                .get(scenarios.size() / 2);
    }
}
