package io.github.tribolife.io.internal.recording;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Signal;
import io.github.tribolife.io.internal.text.InputFiles;
import java.nio.file.Path;
import java.util.List;

/** One channel of a file, from which any part can be had. Safe for several threads. */
public interface Recording {
    static Recording open(Path file, SignalOptions options) {
        return InputFiles.holds(InputFiles.head(file, 12), 8, "WAVE")
                ? new WavRecording(file, options)
                : new TableRecording(file, options);
    }

    long sampleCount();

    double sampleRate();

    List<Advisory> advisories();

    /** Consecutive samples, without the advisories. */
    Signal part(long from, int count);

    /** Every sample, with the advisories. */
    Signal whole();

    /** As {@link #whole()}, at the given rate if the file's own differs from it only by the rounding of its times. */
    default Signal wholeNear(double sampleRate) {
        return whole();
    }
}
