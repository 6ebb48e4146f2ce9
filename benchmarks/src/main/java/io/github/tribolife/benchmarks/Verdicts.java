package io.github.tribolife.benchmarks;

import io.github.tribolife.core.internal.Text;
import java.util.List;

/** Prints the outcome of each check as a Markdown table, and gives the exit status. */
final class Verdicts {
    private Verdicts() {}

    /** One row: whether it holds, and its other cells. */
    record Row(boolean holds, List<String> cells) {
        static Row of(boolean holds, String... cells) {
            return new Row(holds, List.of(cells));
        }
    }

    static int print(List<String> headings, List<Row> rows) {
        System.out.println("| " + String.join(" | ", headings) + " | |");
        System.out.println("|---".repeat(headings.size() + 1) + "|");
        rows.forEach(row -> System.out.println(
                "| " + String.join(" | ", row.cells()) + (row.holds() ? " | |" : " | **missed** |")));
        return rows.stream().allMatch(Row::holds) ? 0 : 1;
    }

    static String times(double ratio) {
        return Text.number(ratio, ratio < 10 ? 2 : 3) + "×";
    }

    static String time(double seconds) {
        if (seconds < 1e-6) {
            return Text.number(seconds * 1e9, 3) + " ns";
        }
        if (seconds < 1e-3) {
            return Text.number(seconds * 1e6, 3) + " µs";
        }
        return seconds < 1 ? Text.number(seconds * 1e3, 3) + " ms" : Text.number(seconds, 3) + " s";
    }
}
