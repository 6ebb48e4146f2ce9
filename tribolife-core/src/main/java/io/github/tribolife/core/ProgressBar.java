package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import java.io.PrintStream;

/** A text bar that redraws only when it changes, so that a log file stays short. */
final class ProgressBar implements ProgressListener {
    private static final int CELLS = 20;

    private final PrintStream out;
    private String drawn = "";

    ProgressBar(PrintStream out) {
        this.out = Checks.present("out", out);
    }

    @Override
    public synchronized void onProgress(String task, long done, long total) {
        String line = task + " " + (total < 0 ? Long.toString(done) : bar(done, total));
        if (!line.equals(drawn)) {
            out.print("\r" + line);
            drawn = line;
        }
        if (done == total) {
            out.println();
            drawn = "";
        }
        out.flush();
    }

    private static String bar(long done, long total) {
        int filled = done >= total ? CELLS : (int) Math.max(0, (double) done * CELLS / total);
        return "[" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + filled * 100 / CELLS + " %";
    }
}
