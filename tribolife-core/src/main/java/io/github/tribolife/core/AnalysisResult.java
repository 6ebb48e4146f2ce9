package io.github.tribolife.core;

import java.util.Map;

/**
 * What an estimator returns. Its {@code toString()} is a short summary for people: a title line, the main numbers with
 * their units, then the advisories, each on a line that starts with {@code !}. The wording is not meant for parsing.
 */
public interface AnalysisResult extends Advised {
    /** {@return the settings that produced this result, by name, in reading order, worded for a report} */
    Map<String, String> settings();
}
