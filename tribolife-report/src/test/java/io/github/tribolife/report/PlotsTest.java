package io.github.tribolife.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tribolife.core.Column;
import io.github.tribolife.core.Signal;
import io.github.tribolife.core.Table;
import io.github.tribolife.report.internal.Drawings;
import io.github.tribolife.report.internal.Style;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotsTest {
    private static final Table RUN = Table.of(
            Column.ofNumbers("Time", "s", 0, 1, 2, 3, 4),
            Column.ofNumbers("Pin", "°C", 20, 25, Double.NaN, 30, 31),
            Column.ofNumbers("Disc", "°C", 20, 22, 23, 24, 25),
            Column.ofNumbers("Load", "N", 60, 60, 60, 60, 60),
            Column.ofTexts("Lot", List.of("A", "B", "A", "C", "B")),
            Column.ofUnreadableNumbers(
                    "Speed",
                    "",
                    List.of("1", "2", "oops", "40", "500"),
                    () -> new IllegalArgumentException("line 4 holds \"oops\"")));

    @Test
    void columnsWithOneUnitShareAPanel() {
        assertThat(texts(Plots.lines(RUN, "time", "pin", "load", "disc")))
                .containsOnlyOnce("Time (s)", "Pin, Disc (°C)", "Pin", "Disc", "Load (N)");
    }

    @Test
    void anEmptyCellBreaksALineAndHasNoPoint() {
        assertThat(Drawings.lines(Plots.lines(RUN, "Time", "Pin").figure().draw(), Style.BLUE))
                .hasSize(2);
        assertThat(Drawings.fills(Plots.scatter(RUN, "Time", "Pin").figure().draw(), Style.BLUE))
                .hasSize(4);
    }

    @Test
    void textAlongTheBottomBecomesCategories() {
        Plot plot = Plots.scatter(RUN, "Lot", "Disc");
        assertThat(texts(plot)).containsOnlyOnce("A", "B", "C");
        assertThatIllegalArgumentException().isThrownBy(plot::withLogX).withMessageContaining("shows names");
    }

    @Test
    void numbersSpoiltByOneCellAreNotTakenForCategories() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plots.lines(RUN, "Speed", "Disc"))
                .withMessage("line 4 holds \"oops\"");
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plots.lines(RUN, "Time"))
                .withMessageContaining("yColumns");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plots.lines(RUN, "Time", "Wear"))
                .withMessageContaining("Disc");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plots.lines(RUN, "Time", "Lot"))
                .withMessageContaining("holds text");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plots.lines(RUN.filter(row -> false), "Time", "Pin"))
                .withMessageContaining("rows");
    }

    @Test
    void aWaveformRunsInSecondsAndCarriesItsUnit() {
        assertThat(texts(Plots.waveform(Signal.of(new double[501], 10).withUnit("g"))))
                .contains("Amplitude (g)", "Time (s)", "50")
                .doesNotContain("60");
    }

    private static List<String> texts(Plot plot) {
        Drawings.assertLegible(plot.figure().draw());
        return Markups.contents(plot.toSvg(), "text");
    }
}
