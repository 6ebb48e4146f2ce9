package io.github.tribolife.reliability;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.Column;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.Tabular;
import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.core.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** The number of runs that a wanted precision takes; from {@link RunCountPlanner#plan}. */
public final class RunCountPlan implements AnalysisResult, Tabular {
    private final LifeMeasure measure;
    private final int runCount;
    private final NavigableMap<Integer, Double> tried;
    private final PrecisionForecast forecast;

    RunCountPlan(LifeMeasure measure, int runCount, NavigableMap<Integer, Double> tried, PrecisionForecast forecast) {
        this.measure = measure;
        this.runCount = runCount;
        this.tried = tried;
        this.forecast = forecast;
    }

    /** {@return the number of runs, each to failure} */
    public int runCount() {
        return runCount;
    }

    /** {@return the relative error that so many runs stay within; at most the one asked for} */
    public double precision() {
        return tried.ceilingEntry(runCount).getValue();
    }

    /** {@return the expected time of all the runs, one after another, in the unit of the expected lives} */
    public double rigTime() {
        return runCount * forecast.expected().mean();
    }

    /** {@return the numbers of {@code runs} that the search tried, with the {@code precision} of each} */
    @Override
    public Table toTable() {
        return Table.of(
                        Column.ofNumbers("runs", "", List.copyOf(tried.keySet()), Integer::doubleValue),
                        Column.ofNumbers("precision", "", List.copyOf(tried.values()), Double::doubleValue))
                .withAdvisories(advisories());
    }

    @Override
    public List<Advisory> advisories() {
        return forecast.advisories(runCount);
    }

    @Override
    public Map<String, String> settings() {
        return forecast.settings();
    }

    @Override
    public String toString() {
        return Summary.titled("Run-count plan: " + Text.count(runCount, "run") + " to failure")
                .fact(measure.label(), "within ±" + Text.percent(precision()) + " " + forecast.conditions())
                .fact("rig time", rigTime(), forecast.unit())
                .render(advisories());
    }
}
