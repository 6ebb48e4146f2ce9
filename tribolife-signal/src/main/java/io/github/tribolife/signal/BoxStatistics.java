package io.github.tribolife.signal;

import io.github.tribolife.core.Column;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.Tabular;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Quantiles;
import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.core.internal.Text;
import java.util.Arrays;
import java.util.List;

/**
 * What Tukey's box plot shows of some values, in their unit. Quartiles follow R's default rule, type 7, and an outlier
 * lies more than 1.5 interquartile ranges outside the box. Immutable.
 */
public final class BoxStatistics implements Tabular {
    private static final double FENCE = 1.5;

    private final double[] sorted;

    private BoxStatistics(double[] sorted) {
        this.sorted = sorted;
    }

    /**
     * {@return the statistics of all the values}
     *
     * @param values at least one, all finite, in any order
     */
    public static BoxStatistics of(double... values) {
        Checks.atLeast("number of values", Checks.allFinite("values", values).length, 1);
        return new BoxStatistics(Quantiles.sorted(values));
    }

    /** {@return the number of values, outliers included} */
    public int valueCount() {
        return sorted.length;
    }

    /** {@return the mean, outliers included} */
    public double mean() {
        return Arrays.stream(sorted).map(value -> value / sorted.length).sum();
    }

    /** {@return the median} */
    public double median() {
        return quantile(0.5);
    }

    /**
     * {@return a sample quantile}
     *
     * @param probability from 0, the smallest value, to 1, the largest
     */
    public double quantile(double probability) {
        return Quantiles.ofSorted(sorted, probability);
    }

    /** {@return the first quartile: the bottom of the box} */
    public double lowerQuartile() {
        return quantile(0.25);
    }

    /** {@return the third quartile: the top of the box} */
    public double upperQuartile() {
        return quantile(0.75);
    }

    /** {@return the smallest value that is no outlier, or the lower quartile if that is smaller} */
    public double lowerWhisker() {
        double fence = lowerQuartile() - reach();
        return Arrays.stream(sorted).filter(value -> value >= fence).reduce(lowerQuartile(), Math::min);
    }

    /** {@return the largest value that is no outlier, or the upper quartile if that is larger} */
    public double upperWhisker() {
        double fence = upperQuartile() + reach();
        return Arrays.stream(sorted).filter(value -> value <= fence).reduce(upperQuartile(), Math::max);
    }

    /** {@return the values beyond the whiskers, in ascending order} */
    public double[] outliers() {
        double lowest = lowerWhisker();
        double highest = upperWhisker();
        return Arrays.stream(sorted)
                .filter(value -> value < lowest || value > highest)
                .toArray();
    }

    /** {@return one row: the count, the five numbers of the box and the number of outliers} */
    @Override
    public Table toTable() {
        return Table.of(
                Column.ofNumbers("Count", "", valueCount()),
                Column.ofNumbers("Lower whisker", "", lowerWhisker()),
                Column.ofNumbers("Lower quartile", "", lowerQuartile()),
                Column.ofNumbers("Median", "", median()),
                Column.ofNumbers("Upper quartile", "", upperQuartile()),
                Column.ofNumbers("Upper whisker", "", upperWhisker()),
                Column.ofNumbers("Outliers", "", outliers().length));
    }

    @Override
    public String toString() {
        return Summary.titled("Box statistics of " + Text.count(sorted.length, "value"))
                .fact("median", median())
                .fact("quartiles", Text.number(lowerQuartile()) + " to " + Text.number(upperQuartile()))
                .fact("whiskers", Text.number(lowerWhisker()) + " to " + Text.number(upperWhisker()))
                .fact("outliers", outliers().length)
                .render(List.of());
    }

    /** Readings in whole steps often lie exactly on a fence, and must stay inside it in any unit. */
    private double reach() {
        return FENCE * (upperQuartile() - lowerQuartile()) * (1 + 1e-12);
    }
}
