package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One named column of a {@link Table}, of numbers or of text. An empty cell is NaN among numbers, which every estimator
 * refuses, and the empty string among text.
 */
public final class Column {
    private final String name;
    private final String unit;
    private final double @Nullable [] numbers;
    private final List<String> texts;
    private final @Nullable Supplier<? extends IllegalArgumentException> whyNotNumbers;

    private Column(
            String name,
            String unit,
            double @Nullable [] numbers,
            List<String> texts,
            @Nullable Supplier<? extends IllegalArgumentException> whyNotNumbers) {
        this.name = Checks.present("name", name);
        this.unit = Checks.present("unit", unit);
        this.numbers = numbers;
        this.texts = texts;
        this.whyNotNumbers = whyNotNumbers;
    }

    /**
     * {@return a column that holds a copy of the numbers}
     *
     * @param name without the unit
     * @param unit may be empty
     * @param values NaN for an empty cell
     */
    public static Column ofNumbers(String name, String unit, double... values) {
        return new Column(name, unit, Checks.present("values", values).clone(), List.of(), null);
    }

    /**
     * {@return a column with one number from each item}
     *
     * @param <T> the type of item
     * @param name without the unit
     * @param unit may be empty
     * @param items one per row
     * @param value gives an item's number
     */
    public static <T> Column ofNumbers(String name, String unit, List<T> items, ToDoubleFunction<? super T> value) {
        return new Column(name, unit, items.stream().mapToDouble(value).toArray(), List.of(), null);
    }

    /**
     * {@return a column of text}
     *
     * @param name the heading
     * @param values one per row
     */
    public static Column ofTexts(String name, List<String> values) {
        return new Column(name, "", null, List.copyOf(values), null);
    }

    /**
     * {@return a column with one text from each item}
     *
     * @param <T> the type of item
     * @param name the heading
     * @param items one per row
     * @param value gives an item's text
     */
    public static <T> Column ofTexts(String name, List<T> items, Function<? super T, String> value) {
        return ofTexts(name, items.stream().map(value).toList());
    }

    /**
     * {@return a column of text that a reader could not take as numbers} Asking for its numbers fails with the reason.
     *
     * @param name without the unit
     * @param unit may be empty
     * @param values one per row, as written
     * @param reason makes the error, which says where the offending cell is and what it holds
     */
    public static Column ofUnreadableNumbers(
            String name, String unit, List<String> values, Supplier<? extends IllegalArgumentException> reason) {
        return new Column(name, unit, null, List.copyOf(values), Checks.present("reason", reason));
    }

    /** {@return the name, without the unit} */
    public String name() {
        return name;
    }

    /** {@return the unit; empty when there is none} */
    public String unit() {
        return unit;
    }

    /** {@return the name and the unit, as in {@code Load (N)}} */
    public String heading() {
        return Text.heading(name, unit);
    }

    /** {@return the number of cells} */
    public int rowCount() {
        return numbers == null ? texts.size() : numbers.length;
    }

    /** {@return whether the column holds numbers rather than text} */
    public boolean isNumeric() {
        return numbers != null;
    }

    /**
     * {@return whether a cell holds nothing}
     *
     * @param row counted from 0
     */
    public boolean isEmpty(int row) {
        return numbers == null ? text(row).isEmpty() : Double.isNaN(number(row));
    }

    /**
     * {@return one number, in the column's unit; NaN for an empty cell}
     *
     * @param row counted from 0
     * @throws IllegalArgumentException if the column holds text
     */
    public double number(int row) {
        return numeric()[Checks.index("row", row, rowCount())];
    }

    /**
     * {@return a copy of the numbers, in the column's unit; NaN for an empty cell}
     *
     * @throws IllegalArgumentException if the column holds text
     */
    public double[] numbers() {
        return numeric().clone();
    }

    /**
     * {@return one cell as text; a number keeps every digit}
     *
     * @param row counted from 0
     */
    public String text(int row) {
        Checks.index("row", row, rowCount());
        return numbers == null ? texts.get(row) : exact(numbers[row]);
    }

    /** {@return the cells as text; numbers keep every digit} */
    public List<String> texts() {
        return numbers == null
                ? texts
                : Arrays.stream(numbers).mapToObj(Column::exact).toList();
    }

    @Override
    public String toString() {
        return "Column " + heading() + ": " + Text.count(rowCount(), isNumeric() ? "number" : "text");
    }

    boolean hasSameCells(Column other) {
        return unit.equals(other.unit) && Arrays.equals(numbers, other.numbers) && texts.equals(other.texts);
    }

    Column rows(int[] rows) {
        return numbers == null
                ? new Column(
                        name,
                        unit,
                        null,
                        Arrays.stream(rows).mapToObj(texts::get).toList(),
                        whyNotNumbers)
                : new Column(
                        name,
                        unit,
                        Arrays.stream(rows).mapToDouble(this::number).toArray(),
                        texts,
                        null);
    }

    private double[] numeric() {
        if (numbers == null) {
            String example = texts.isEmpty() ? "" : ", such as \"" + texts.get(0) + "\"";
            throw whyNotNumbers == null
                    ? new IllegalArgumentException("column \"" + name + "\" holds text, not numbers" + example)
                    : whyNotNumbers.get();
        }
        return numbers;
    }

    private static String exact(double value) {
        return Double.isNaN(value) ? "" : Text.exact(value);
    }
}
