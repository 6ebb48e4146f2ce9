package io.github.tribolife.signal;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BoxStatisticsTest {
    /** R: x = c(12, -20, 3, 5, 7, 8, 9, 4, 30); boxplot.stats(x). At this count its hinges are type 7 quartiles. */
    @Test
    void agreesWithR() {
        BoxStatistics box = BoxStatistics.of(12, -20, 3, 5, 7, 8, 9, 4, 30);

        assertThat(box.toTable().columns().stream().map(column -> column.number(0)))
                .containsExactly(9.0, 3.0, 4.0, 7.0, 9.0, 12.0, 2.0);
        assertThat(box.outliers()).containsExactly(-20, 30);
        assertClose(box.mean(), 58 / 9.0, 1e-14);
    }

    /** R: quantile(c(0, 0, 0, 100), 0.75) is 25. */
    @Test
    void aWhiskerNeverEndsInsideTheBox() {
        assertThat(BoxStatistics.of(0, 0, 0, 100).upperWhisker()).isEqualTo(25);
        assertThat(BoxStatistics.of(3).toString()).contains("1 value", "3 to 3");
        assertThatIllegalArgumentException().isThrownBy(() -> BoxStatistics.of());
        assertThatIllegalArgumentException().isThrownBy(() -> BoxStatistics.of(1, Double.NaN));
    }

    @Property(seed = "51")
    void aValueOnAFenceIsNoOutlierInAnyUnit(@ForAll @DoubleRange(min = -9, max = 12) double exponent) {
        double[] values = DoubleStream.of(1, 4, 5, 6, 9)
                .map(value -> value * Math.pow(10, exponent))
                .toArray();

        assertThat(BoxStatistics.of(values).outliers()).isEmpty();
    }
}
