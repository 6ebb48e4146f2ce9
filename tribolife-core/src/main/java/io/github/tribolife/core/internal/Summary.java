package io.github.tribolife.core.internal;

import io.github.tribolife.core.Advisory;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one layout of every result's {@code toString()}: a title, aligned facts, then advisories. */
public final class Summary {
    private final String title;
    private final Map<String, String> facts = new LinkedHashMap<>();

    private Summary(String title) {
        this.title = title;
    }

    public static Summary titled(String title) {
        return new Summary(title);
    }

    /** A result's {@code settings()}, from alternating names and values. */
    public static Map<String, String> settings(Object... namesAndValues) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            settings.put(namesAndValues[i].toString(), describe(namesAndValues[i + 1]));
        }
        return Collections.unmodifiableMap(settings);
    }

    public Summary fact(String label, Object value) {
        facts.put(label, describe(value));
        return this;
    }

    public Summary fact(String label, double value, String unit) {
        return fact(label, Text.number(value, unit));
    }

    public String render(List<Advisory> advisories) {
        int width = facts.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder(title);
        facts.forEach((label, value) -> text.append("\n  ")
                .append(label)
                .append(" ".repeat(width - label.length() + 2))
                .append(value));
        advisories.forEach(advisory -> text.append("\n  ! ").append(advisory));
        return text.toString();
    }

    private static String describe(Object value) {
        if (value instanceof Double number) {
            return Text.number(number);
        }
        return value instanceof Enum<?> constant ? Text.words(constant) : value.toString();
    }
}
