package io.github.tribolife.benchmarks;

import io.github.tribolife.bayes.MetropolisHastings;
import io.github.tribolife.benchmarks.Verdicts.Row;
import io.github.tribolife.core.Parallelism;
import io.github.tribolife.core.Signal;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.signal.Stft;
import io.github.tribolife.signal.StftStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Fails when the FFT or the MCMC loop slows down against a plain loop timed beside it, or starts to allocate. */
public final class Guard {
    private static final int FRAME = 1024;

    /** Welch keeps a sum for each of up to 64 blocks. Half of this many frames fill them all too. */
    private static final int FRAMES = 8400;

    private static final int STEPS = 400_000;
    private static final double RATE = 20_000;

    /** The smallest object has 16 bytes, so this is one object in sixteen passes. */
    private static final double MOST_BYTES_PER_PASS = 1;

    private Guard() {}

    /**
     * A hot loop.
     *
     * @param work prepares a call that makes the given number of passes
     * @param usualRatio its time over the baseline's, as docs/performance.md measured it
     */
    record Loop(String name, int passes, IntFunction<Supplier<?>> work, Supplier<?> baseline, double usualRatio) {
        /** Allocation is the difference between a long and a short call, which leaves out that of setting up. */
        Row check(int rounds, double margin) {
            List<Cost> costs = Cost.leastOf(rounds, List.of(work.apply(passes), work.apply(passes / 2), baseline));
            double ratio = costs.get(0).seconds() / costs.get(2).seconds();
            double bytesPerPass = 2.0 * (costs.get(0).bytes() - costs.get(1).bytes()) / passes;
            return Row.of(
                    ratio <= usualRatio * margin && bytesPerPass < MOST_BYTES_PER_PASS,
                    name,
                    Verdicts.times(ratio),
                    Verdicts.times(usualRatio * margin),
                    Text.number(bytesPerPass, 2));
        }
    }

    /** With {@code --short}, takes fewer rounds and allows more, for a noisy machine. */
    public static void main(String[] arguments) {
        boolean isShort = List.of(arguments).contains("--short");
        List<Row> rows = loops().stream()
                .map(loop -> isShort ? loop.check(20, 2.5) : loop.check(80, 1.3))
                .toList();
        System.exit(Verdicts.print(List.of("loop", "time over baseline", "limit", "bytes a pass"), rows));
    }

    private static List<Loop> loops() {
        double[] samples =
                new SplittableRandom(1).doubles(samplesIn(FRAMES), -1, 1).toArray();
        Stft stft = Stft.of(FRAME).withParallelism(Parallelism.sequential());
        Supplier<?> plainFft = () -> Baselines.fft(samples, FRAME);
        return List.of(
                new Loop(
                        "Welch",
                        FRAMES,
                        frames -> welch(stft, Arrays.copyOf(samples, samplesIn(frames))),
                        plainFft,
                        0.3),
                new Loop(
                        "STFT stream",
                        FRAMES,
                        frames -> stream(stft, Arrays.copyOf(samples, samplesIn(frames))),
                        plainFft,
                        0.35),
                new Loop("Metropolis–Hastings", STEPS, Guard::chain, () -> Baselines.metropolis(STEPS), 2.4));
    }

    private static int samplesIn(int frames) {
        return (frames + 1) * FRAME / 2;
    }

    private static Supplier<?> welch(Stft stft, double[] samples) {
        Signal signal = Signal.wrap(samples, RATE);
        return () -> stft.welch(signal);
    }

    private static Supplier<?> stream(Stft stft, double[] samples) {
        double[] powers = new double[FRAME / 2 + 1];
        StftStream stream = stft.stream(RATE, frame -> frame.copyPowersTo(powers, 0));
        return () -> {
            stream.accept(samples);
            return powers;
        };
    }

    /** Thinned to a fixed number of draws, so that storing them does not count as allocation. */
    private static Supplier<?> chain(int steps) {
        MetropolisHastings sampler = MetropolisHastings.withDefaults()
                .withChains(1)
                .withWarmUp(2000)
                .withDraws(100)
                .withThinning(steps / 100)
                .withParallelism(Parallelism.sequential());
        return () -> sampler.sample(x -> -0.5 * (x[0] * x[0] + x[1] * x[1]), 0, 0);
    }
}
