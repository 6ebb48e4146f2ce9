package io.github.tribolife.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.WearPath;
import io.github.tribolife.reliability.Backtest;
import io.github.tribolife.reliability.GammaProcess;
import io.github.tribolife.reliability.GammaProcessEstimator;
import io.github.tribolife.reliability.GammaProcessFit;
import io.github.tribolife.reliability.GammaSimulation;
import io.github.tribolife.reliability.WearTracker;
import java.util.List;
import org.junit.jupiter.api.Test;

class GammaProcessPlotsTest {
    private static final List<WearPath> PATHS =
            GammaSimulation.of(GammaProcess.of(4, 4)).paths(6, 0, 2, 4, 6, 8, 10, 12).stream()
                    .map(path -> path.withUnits("h", "µm"))
                    .toList();
    private static final GammaProcessFit FIT =
            GammaProcessEstimator.stationary().fit(PATHS);
    private static final WearTracker PART =
            FIT.track(WearPath.of("roller 7", new double[] {2, 4}, new double[] {1.8, 4.1}));

    @Test
    void theFanShowsTheFleetThePartAndTheThresholdInTheirUnits() {
        assertThat(GammaProcessPlots.fan(PART, 10).toSvg())
                .contains("Age (h)", "Wear (µm)", "Past units", "roller 7", "Threshold", "90 % interval")
                .doesNotContain("NaN");
    }

    @Test
    void thereIsACurveForEachOfAFewReadings() {
        assertThat(GammaProcessPlots.reliabilityCurves(PART, 10).toSvg()).contains("At 2 h", "At 4 h");
        assertThat(GammaProcessPlots.narrowing(PART, 10).toSvg()).contains("Predicted age at failure (h)");
    }

    @Test
    void aWornOutPartHasNoFanButStillPlots() {
        assertThat(GammaProcessPlots.fan(PART, 1).toSvg()).doesNotContain("interval");
        for (Plot plot : List.of(
                GammaProcessPlots.reliability(PART.remainingLife(1)),
                GammaProcessPlots.reliabilityCurves(PART, 1),
                GammaProcessPlots.narrowing(PART, 1))) {
            assertThat(plot.toSvg()).contains(plot.title()).doesNotContain("NaN");
        }
    }

    @Test
    void eachResultHasItsUsualPlots() {
        assertThat(titles(FIT)).containsExactly("Wear of past units");
        assertThat(titles(PART.remainingLife(10))).containsExactly("Predicted wear", "Reliability to a wear of 10 µm");
        assertThat(titles(FIT.lifeTo(10))).containsExactly("Reliability to a wear of 10 µm");
        assertThat(titles(Backtest.of(GammaProcessEstimator.stationary()).run(PATHS, 8)))
                .containsExactly("Backtest");
        assertThat(titles(PART)).isEmpty();
    }

    private static List<String> titles(AnalysisResult result) {
        return GammaProcessPlots.defaultsFor(result).stream().map(Plot::title).toList();
    }
}
