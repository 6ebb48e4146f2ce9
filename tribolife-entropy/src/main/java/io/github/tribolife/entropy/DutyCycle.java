package io.github.tribolife.entropy;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Durations;
import io.github.tribolife.core.internal.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A sequence of operating points, each held for a time. Immutable. See {@link EntropyModel#entropyOver(DutyCycle)}. */
public final class DutyCycle {
    private final List<Stage> stages;

    private record Stage(OperatingPoint point, Duration time) {
        Stage {
            Checks.present("point", point);
            Checks.positive("time", time);
        }
    }

    private DutyCycle(List<Stage> stages) {
        this.stages = stages;
    }

    /**
     * {@return a cycle of one stage}
     *
     * @param point the operating point; a speed of zero is a rest
     * @param time how long it is held, above zero
     */
    public static DutyCycle of(OperatingPoint point, Duration time) {
        return new DutyCycle(List.of(new Stage(point, time)));
    }

    /**
     * {@return this cycle with one more stage at its end}
     *
     * @param point the operating point; a speed of zero is a rest
     * @param time how long it is held, above zero
     */
    public DutyCycle plus(OperatingPoint point, Duration time) {
        return new DutyCycle(Stream.concat(stages.stream(), Stream.of(new Stage(point, time)))
                .toList());
    }

    /** {@return the time for one pass} */
    public Duration duration() {
        return stages.stream().map(Stage::time).reduce(Duration.ZERO, Duration::plus);
    }

    @Override
    public String toString() {
        return "Duty cycle of " + Text.count(stages.size(), "stage") + " in " + Text.duration(duration());
    }

    AccumulatedEntropy entropy(EntropyModel model) {
        int count = stages.size();
        double[] ends = new double[count];
        double[] rates = new double[count];
        double[] totals = new double[count];
        List<Advisory> advisories = new ArrayList<>(model.advisories());
        double elapsed = 0;
        double total = 0;
        for (int i = 0; i < count; i++) {
            Stage stage = stages.get(i);
            double seconds = Durations.toSeconds(stage.time());
            rates[i] = model.entropyRate(stage.point());
            elapsed += seconds;
            total += rates[i] * seconds;
            ends[i] = elapsed;
            totals[i] = total;
            if (stage.point().unsignedSpeed() > 0) {
                advisories.addAll(model.advisoriesAt("stage " + (i + 1), stage.point()));
            }
        }
        return new AccumulatedEntropy(
                toString(), ends, rates, totals, duration(), model.curve().settings(), advisories);
    }
}
