package io.github.tribolife.core.internal;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void numbersReadWellAtAnySize() {
        assertThat(List.of(0.0, 81.87833, 20585.4, 7.76e-4, -0.0125, 9.99996, 1.23456e12).stream()
                        .map(Text::number))
                .containsExactly("0", "81.88", "20585", "7.76e-4", "-0.0125", "10", "1.235e12");
        assertThat(Text.percent(0.9)).isEqualTo("90 %");
        assertThat(Text.percent(128.0 / 129)).isEqualTo("99.22 %");
        assertThat(Text.percent(0.9999)).isEqualTo("99.99 %");
        assertThat(Text.duration(Duration.ofMinutes(90))).isEqualTo("1.5 h");
    }

    @Property(seed = "1")
    void roundingKeepsFourDigits(@ForAll double mantissa, @ForAll @IntRange(min = -30, max = 0) int exponent) {
        double value = mantissa / 2 * Math.pow(10, exponent);
        assertClose(Double.parseDouble(Text.number(value)), value, 5e-4);
    }
}
