package io.github.tribolife.entropy;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.Column;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.Tabular;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Durations;
import io.github.tribolife.core.internal.Summary;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The entropy produced over a logged test or a duty cycle. */
public final class AccumulatedEntropy implements AnalysisResult, Tabular {
    private final String source;
    private final double[] seconds;
    private final double[] rates;
    private final double[] totals;
    private final Duration duration;
    private final Map<String, String> settings;
    private final List<Advisory> advisories;

    AccumulatedEntropy(
            String source,
            double[] seconds,
            double[] rates,
            double[] totals,
            Duration duration,
            Map<String, String> settings,
            List<Advisory> advisories) {
        this.source = source;
        this.seconds = seconds;
        this.rates = rates;
        this.totals = totals;
        this.duration = duration;
        this.settings = settings;
        this.advisories = List.copyOf(advisories);
        Checks.finite("the accumulated entropy", total());
    }

    /** {@return the entropy, zero or more, in J/K} */
    public double total() {
        return totals[totals.length - 1];
    }

    /** {@return the time over which it was produced} */
    public Duration duration() {
        return duration;
    }

    /** {@return the total over the duration, in W/K} */
    public double meanRate() {
        return total() / Durations.toSeconds(duration);
    }

    /** {@return the time, the rate and the entropy so far, at each sample of a log or at the end of each stage} */
    @Override
    public Table toTable() {
        return Table.of(
                        Column.ofNumbers("Time", "s", seconds),
                        Column.ofNumbers("Entropy rate", "W/K", rates),
                        Column.ofNumbers("Entropy", "J/K", totals))
                .withAdvisories(advisories);
    }

    @Override
    public List<Advisory> advisories() {
        return advisories;
    }

    @Override
    public Map<String, String> settings() {
        return settings;
    }

    @Override
    public String toString() {
        return Summary.titled("Accumulated entropy")
                .fact("source", source)
                .fact("total", total(), "J/K")
                .fact("mean rate", meanRate(), "W/K")
                .render(advisories);
    }
}
