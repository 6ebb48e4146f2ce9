package io.github.tribolife.io;

import io.github.tribolife.core.internal.Checks;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** Checks that several readers' settings share. */
final class Arguments {
    private Arguments() {}

    /** At least one text, without repeats, in the order given. */
    static Set<String> texts(String name, String[] texts) {
        Checks.atLeast("number of " + name, Checks.present(name, texts).length, 1);
        Set<String> checked = new LinkedHashSet<>();
        Arrays.stream(texts).forEach(text -> checked.add(Checks.present(name, text)));
        return Collections.unmodifiableSet(checked);
    }
}
