package io.github.tribolife.report;

import io.github.tribolife.report.internal.Style;
import io.github.tribolife.signal.OperatingState;

/** How an operating state is named and tinted, the same in every plot. */
record PhaseLook(String name, Style style) {
    static PhaseLook of(OperatingState state) {
        return switch (state) {
            case RUN_IN -> new PhaseLook("Run-in", Style.SKY);
            case STEADY -> new PhaseLook("Steady", Style.GREEN);
            case CRITICAL -> new PhaseLook("Critical", Style.VERMILION);
            case STOPPED -> new PhaseLook("Stopped", Style.GREY);
        };
    }
}
