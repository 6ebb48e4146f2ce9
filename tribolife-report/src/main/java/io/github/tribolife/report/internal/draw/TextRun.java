package io.github.tribolife.report.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Part of a line. Powers of ten are set in small raised digits, since few fonts have matching superscripts for all. */
public record TextRun(String text, boolean raised) {
    static final double RAISED_SIZE = 0.72;
    static final double RISE = 0.38;

    private static final String PLAIN = "0123456789−";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final Pattern EXPONENT = Pattern.compile("(?<=10)[" + RAISED + "]+");

    /** Ten to a power, as in {@code 10⁻⁴}. */
    public static String powerOfTen(int exponent) {
        return "10" + translate(Integer.toString(exponent).replace('-', '−'), PLAIN, RAISED);
    }

    static List<TextRun> split(String line) {
        List<TextRun> runs = new ArrayList<>();
        Matcher exponent = EXPONENT.matcher(line);
        int done = 0;
        while (exponent.find()) {
            runs.add(new TextRun(line.substring(done, exponent.start()), false));
            runs.add(new TextRun(translate(exponent.group(), RAISED, PLAIN), true));
            done = exponent.end();
        }
        if (done < line.length()) {
            runs.add(new TextRun(line.substring(done), false));
        }
        return runs;
    }

    private static String translate(String text, String from, String to) {
        return text.chars()
                .mapToObj(letter -> String.valueOf(to.charAt(from.indexOf(letter))))
                .collect(Collectors.joining());
    }
}
