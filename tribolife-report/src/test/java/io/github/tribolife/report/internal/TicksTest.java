package io.github.tribolife.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tribolife.report.internal.Ticks.Tick;
import java.text.Normalizer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TicksTest {
    @Test
    void areRoundAndShareTheirDecimals() {
        assertThat(labels(Axis.linear(""), -0.25, 0.55))
                .containsExactly("−0.2", "−0.1", "0", "0.1", "0.2", "0.3", "0.4", "0.5");
        assertThat(labels(Axis.linear(""), 0, 3e-9)).contains("0", "0.5×10⁻⁹", "3.0×10⁻⁹");
        assertThat(labels(Axis.linear(""), 0, 1e12)).contains("0.2×10¹²", "1.0×10¹²");
    }

    @Test
    void suitTheKindOfAxis() {
        assertThat(labels(Axis.count(""), 1, 3)).containsExactly("1", "2", "3");
        assertThat(labels(Axis.percent(""), 0, 1)).startsWith("0", "10").endsWith("100");
        assertThat(labels(Axis.log(""), 1, 100)).containsExactly("1", "2", "5", "10", "20", "50", "100");
        assertThat(labels(Axis.log(""), 1e-9, 1e-5)).containsExactly("10⁻⁹", "10⁻⁸", "10⁻⁷", "10⁻⁶", "10⁻⁵");
        assertThat(labels(Axis.weibull(""), 0.01, 0.99))
                .startsWith("1", "2", "5", "10")
                .endsWith("90", "99");
    }

    @Test
    void aLogAxisWithinOneDecadeStillHasTicks() {
        assertThat(labels(Axis.log(""), 110, 150)).contains("110", "130", "150");
    }

    @Property(seed = "11", tries = 400)
    void eachLabelReadsAsItsValueAtAnyMagnitude(
            @ForAll @IntRange(min = -9, max = 12) int exponent,
            @ForAll @DoubleRange(min = 0.01, max = 10) double start,
            @ForAll @IntRange(min = -14, max = 6) int narrowness,
            @ForAll boolean log) {
        double from = start * Math.pow(10, exponent);
        double to = from * (1 + Math.pow(10, narrowness));
        List<Tick> ticks = ticks(log ? Axis.log("") : Axis.linear(""), from, to);
        assertThat(ticks).hasSizeBetween(2, 20).extracting(Tick::label).doesNotHaveDuplicates();
        for (Tick tick : ticks) {
            assertThat(read(tick.label())).isCloseTo(tick.value(), within(1e-15 * Math.abs(tick.value())));
        }
    }

    private static double read(String label) {
        String plain = Normalizer.normalize(label.replaceFirst("×?10(?=[⁻⁰¹²³⁴-⁹])", "e"), Normalizer.Form.NFKC)
                .replace('−', '-');
        return Double.parseDouble(plain.startsWith("e") ? "1" + plain : plain);
    }

    private static List<String> labels(Axis axis, double from, double to) {
        return ticks(axis, from, to).stream().map(Tick::label).toList();
    }

    private static List<Tick> ticks(Axis axis, double from, double to) {
        return new HorizontalAxis(new Extent(axis.between(from, to)).scale(0, 600), 100).ticks();
    }
}
