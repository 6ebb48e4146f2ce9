package io.github.tribolife.core;

import java.util.List;

/** Data or a result that can say when not to trust it. A result repeats the advisories of the data it came from. */
public interface Advised {
    /** {@return the reasons for doubt; empty when none is known} */
    List<Advisory> advisories();

    /**
     * {@return whether there is an advisory of one kind}
     *
     * @param kind the kind to look for
     */
    default boolean hasAdvisory(Advisory.Kind kind) {
        return advisories().stream().anyMatch(advisory -> advisory.kind() == kind);
    }
}
