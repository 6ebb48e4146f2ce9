package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a column by a name as a person would type it. */
final class ColumnLookup {
    private static final Pattern SPACING_AND_BRACKETS = Pattern.compile("[\\s_()\\[\\]]+");

    private ColumnLookup() {}

    static Column find(List<Column> columns, String name) {
        List<Integer> matches = matches(columns, name);
        if (matches.isEmpty()) {
            throw new IllegalArgumentException("there is no column \"" + name + "\"; the columns are "
                    + columns.stream()
                            .map(column -> '"' + column.heading() + '"')
                            .collect(Collectors.joining(", ")));
        }
        Column first = columns.get(matches.get(0));
        if (!matches.stream().map(columns::get).allMatch(first::hasSameCells)) {
            throw new IllegalArgumentException("\"" + name + "\" fits the columns with indexes " + matches
                    + ", which differ; ask for one by its index");
        }
        return first;
    }

    /** The indexes that fit by the strictest rule that any column meets, so {@code t} and {@code T} stay apart. */
    static List<Integer> matches(List<Column> columns, String name) {
        String key = key(Checks.present("name", name));
        List<Predicate<Column>> rules = List.of(
                column -> column.heading().equals(name) || column.name().equals(name),
                column -> key(column.name()).equals(key),
                column -> key(column.heading()).equals(key)
                        || key(column.name() + "/" + column.unit()).equals(key));
        return rules.stream()
                .map(rule -> IntStream.range(0, columns.size())
                        .filter(index -> rule.test(columns.get(index)))
                        .boxed()
                        .toList())
                .filter(indexes -> !indexes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static String key(String text) {
        return SPACING_AND_BRACKETS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
