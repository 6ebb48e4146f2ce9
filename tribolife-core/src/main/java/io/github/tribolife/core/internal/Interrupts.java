package io.github.tribolife.core.internal;

import java.util.concurrent.CancellationException;

/** How long work stops: with a {@link CancellationException}, and the thread's interrupt flag left set. */
public final class Interrupts {
    private Interrupts() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted, so the work stopped without a result");
        }
    }
}
