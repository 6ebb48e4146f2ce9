package io.github.tribolife.reliability;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.WearPath;
import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.reliability.internal.gamma.Readings;
import io.github.tribolife.reliability.internal.gamma.Scenario;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known before a part's own readings, from a fleet or from a prior.
 *
 * @param scenarios the parameters that remain possible
 * @param resolution the gauge's, or zero
 * @param spareResolution what to assume should a part's reading not change; zero if unknown
 * @param origin where a path without a row at time zero starts
 * @param fleet the past parts; empty for a prior given by hand
 * @param advisories for results to repeat
 * @param settings for results to repeat
 */
record WearKnowledge(
        List<Scenario> scenarios,
        double resolution,
        double spareResolution,
        WearOrigin origin,
        List<WearPath> fleet,
        List<Advisory> advisories,
        Map<String, String> settings) {

    static WearKnowledge of(List<Scenario> scenarios, double resolution, Map<String, String> settings) {
        return new WearKnowledge(scenarios, resolution, 0, WearOrigin.UNWORN_WHEN_NEW, List.of(), List.of(), settings);
    }

    Readings readings(WearPath path) {
        return Readings.of(path, origin == WearOrigin.UNWORN_WHEN_NEW);
    }

    boolean isNoisy() {
        return scenarios.get(0).parameters().noise() > 0;
    }

    Map<String, String> settingsWith(Object... namesAndValues) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putAll(Summary.settings(namesAndValues));
        return Collections.unmodifiableMap(all);
    }
}
