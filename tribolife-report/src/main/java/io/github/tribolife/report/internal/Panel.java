package io.github.tribolife.report.internal;

import io.github.tribolife.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A finished chart. */
record Panel(Axis x, Axis y, List<Mark> marks, List<String> notes, double weight) {
    Panel withAxes(Axis newX, Axis newY) {
        return new Panel(newX, newY, marks, notes, weight);
    }

    Optional<HeatMap> heatMap() {
        return marks.stream()
                .filter(HeatMap.class::isInstance)
                .map(HeatMap.class::cast)
                .findFirst();
    }

    double stripHeight() {
        boolean named = marks.stream()
                .anyMatch(
                        mark -> mark instanceof ShadeMark && !mark.key().name().isEmpty());
        return named ? ShadeMark.STRIP_HEIGHT : 0;
    }

    /** The chart's own notes, and one for any points that a log axis leaves out. */
    List<String> allNotes() {
        List<String> all = new ArrayList<>(notes);
        long omitted = marks.stream().mapToLong(mark -> mark.omittedCount(x, y)).sum();
        if (omitted > 0) {
            all.add("Not shown on the log scale: " + Text.count(omitted, "point") + " at or below zero.");
        }
        return all;
    }
}
