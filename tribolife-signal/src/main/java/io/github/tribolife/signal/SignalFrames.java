package io.github.tribolife.signal;

import io.github.tribolife.core.Signal;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Interrupts;
import io.github.tribolife.core.internal.ParallelLoop;
import io.github.tribolife.core.internal.Text;
import java.util.Arrays;

/** The frames of one signal, cut into blocks by their size alone so that no result depends on the thread count. */
final class SignalFrames {
    private static final int SAMPLES_WORTH_A_THREAD = 1 << 16;

    /** Welch keeps one sum for each block, so these two bound its memory. */
    private static final int MOST_BLOCKS = 64;

    private static final int MOST_SUMMED_VALUES = 1 << 22;

    private final Stft stft;
    private final Signal signal;
    private final int frameCount;
    private final int blockCount;
    private final Bins bins;

    SignalFrames(Stft stft, Signal signal) {
        int length = stft.frameLength();
        if (Checks.present("signal", signal).sampleCount() < length) {
            throw new IllegalArgumentException("signal must hold at least one frame of " + length + " samples, but had "
                    + signal.sampleCount() + "; use a shorter frame or a longer signal");
        }
        this.stft = stft;
        this.signal = signal;
        frameCount = (signal.sampleCount() - length) / stft.hop() + 1;
        long worthwhile = Math.min(frameCount, (long) frameCount * length / SAMPLES_WORTH_A_THREAD);
        blockCount = (int) Math.max(1, Math.min(worthwhile, Math.min(MOST_BLOCKS, MOST_SUMMED_VALUES / length)));
        bins = new Bins(stft, signal.sampleRate(), signal.unit());
    }

    Spectrum welch() {
        double[][] sums = new double[blockCount][];
        ParallelLoop.run(stft.parallelism(), blockCount, stft.progress(), "Averaging spectra", () -> {
            FrameTransformer transformer = new FrameTransformer(bins);
            return block -> sums[block] = sumSquares(transformer, block);
        });
        double[] total = sums[0];
        for (int block = 1; block < blockCount; block++) {
            for (int i = 0; i < total.length; i++) {
                total[i] += sums[block][i];
            }
        }
        double[] powers = new double[bins.count];
        bins.unpack(total, frameCount, powers);
        return new Spectrum(bins, powers, frameCount, signal.advisories());
    }

    Spectrogram spectrogram() {
        requireRoom();
        double[][] powers = new double[frameCount][];
        ParallelLoop.run(stft.parallelism(), blockCount, stft.progress(), "Transforming frames", () -> {
            FrameTransformer transformer = new FrameTransformer(bins);
            return block -> fillRows(transformer, block, powers);
        });
        double[] times = new double[frameCount];
        Arrays.setAll(times, frame -> stft.frameTime(frame, signal.sampleRate()));
        long[] averaged = new long[frameCount];
        Arrays.fill(averaged, 1);
        return new Spectrogram(bins, times, powers, averaged, signal.advisories());
    }

    private double[] sumSquares(FrameTransformer transformer, int block) {
        double[] sums = new double[stft.frameLength()];
        int end = firstFrame(block + 1);
        for (int frame = firstFrame(block); frame < end; frame++) {
            transform(transformer, frame);
            transformer.addSquaresTo(sums);
        }
        return sums;
    }

    private void fillRows(FrameTransformer transformer, int block, double[][] powers) {
        int end = firstFrame(block + 1);
        for (int frame = firstFrame(block); frame < end; frame++) {
            transform(transformer, frame);
            powers[frame] = new double[bins.count];
            transformer.writePowers(powers[frame]);
        }
    }

    private void transform(FrameTransformer transformer, int frame) {
        Interrupts.check();
        transformer.transform(signal, frame * stft.hop());
    }

    private int firstFrame(int block) {
        return (int) ((long) block * frameCount / blockCount);
    }

    /** A small hop can ask for gigabytes: say so at once instead of filling the host's heap. */
    private void requireRoom() {
        double megabytes = (double) frameCount * bins.count * Double.BYTES / 1e6;
        double heapMegabytes = (double) Runtime.getRuntime().maxMemory() / 1e6;
        if (megabytes > heapMegabytes) {
            throw new IllegalArgumentException("a spectrogram of " + frameCount + " frames by " + bins.count
                    + " bins needs " + Text.number(megabytes, "MB") + ", but the heap is limited to "
                    + Text.number(heapMegabytes, "MB")
                    + "; use a longer hop, a slice of the signal, welch or a stream");
        }
    }
}
