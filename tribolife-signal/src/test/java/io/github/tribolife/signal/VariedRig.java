package io.github.tribolife.signal;

import io.github.tribolife.core.Burst;
import io.github.tribolife.core.Signal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated hourly campaigns after the description in Prost et al. (2022), with every quantity that the paper leaves
 * open drawn at random. It shares nothing with {@link SimulatedBearing}, so the rule is tried on more than one model.
 */
final class VariedRig {
    private static final int RUN_IN_BURSTS = 14;
    private static final double RATE = 20_000;

    enum Material {
        IRON,
        BRONZE
    }

    private enum RunIn {
        STEP,
        LINEAR,
        EXPONENTIAL,
        HALF_THEN_STEP
    }

    private enum Nuisance {
        NONE,
        DAILY,
        DRIFT,
        SPIKES,
        DOUBLE_SPIKES,
        STOPS,
        GAPS
    }

    final Material material;
    /** The first critical burst. */
    final int onset;

    final boolean ramp;

    private final long seed;
    private final int criticalBursts;
    private final int sampleCount;
    private final RunIn runIn;
    private final Nuisance nuisance;
    private final boolean outbursts;
    private final boolean pulsing;
    private final double colour;
    private final double scatter;
    private final double runInRise;
    private final double criticalRise;
    private final double steadyLine;
    private final double criticalLine;
    private final double drift;

    VariedRig(long seed, Material material, double burstSeconds, int onset) {
        SplittableRandom random = new SplittableRandom(seed);
        this.seed = random.nextLong();
        this.material = material;
        this.onset = onset;
        sampleCount = (int) (burstSeconds * RATE);
        runIn = RunIn.values()[random.nextInt(RunIn.values().length)];
        nuisance = Nuisance.values()[random.nextInt(Nuisance.values().length)];
        criticalBursts = random.nextInt(6, 9);
        ramp = random.nextBoolean();
        outbursts = random.nextBoolean();
        pulsing = random.nextBoolean();
        colour = random.nextBoolean() ? 0 : 0.85;
        scatter = 0.1 * Math.pow(15, random.nextDouble());
        runInRise = random.nextDouble(5, 15);
        criticalRise = random.nextDouble(6, 18);
        steadyLine = random.nextBoolean() ? 0 : random.nextDouble(0.001, 0.003);
        criticalLine = random.nextDouble(0.008, 0.013);
        drift = random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
    }

    int runInEnd() {
        return material == Material.IRON ? RUN_IN_BURSTS : 0;
    }

    /** Whether nothing tells the running-in from steady running until it is over. */
    boolean hidesItsRunIn() {
        return material == Material.IRON && runIn == RunIn.STEP && !outbursts;
    }

    List<BurstFeatures> features() {
        return IntStream.range(0, onset + criticalBursts)
                .mapToObj(this::burst)
                .map(StateMonitor.withDefaults()::features)
                .toList();
    }

    private Burst burst(int index) {
        SplittableRandom random = new SplittableRandom(seed + index).split();
        double early = material == Material.IRON ? runInShare(index) : 0;
        double late = index < onset ? 0 : ramp ? (index - onset + 1.0) / criticalBursts : 1;
        double gain = amplitude(scatter * random.nextGaussian() + disturbance(index));
        double rise = material == Material.IRON ? runInRise * early + criticalRise * late : 0;
        double noise = 0.015 * amplitude(rise);
        double severity = Math.max(early, late);
        double line = (steadyLine + (criticalLine - steadyLine) * severity)
                * amplitude(rise + scatter * random.nextGaussian() / 2);
        double pendulum = material == Material.IRON ? 0.004 + 0.03 * severity : 0.004;
        double outburst = outbursts ? severity * (material == Material.IRON ? 3 : 0.1) : 0;
        // A short burst stands for a long one, so it holds a whole cycle of the reversing speed.
        int halfCycle = (int) Math.min(5 * RATE, sampleCount / 2.0);
        int offset = random.nextInt(halfCycle);
        double[] samples = new double[sampleCount];
        double coloured = 0;
        for (int i = 0; i < sampleCount; i++) {
            double angle = 2 * Math.PI * i / RATE;
            int sinceReversal = (i + offset) % halfCycle;
            double speed = pulsing ? 1 - Math.abs(2.0 * sinceReversal / halfCycle - 1) : 0.6;
            coloured = colour * coloured + Math.sqrt(1 - colour * colour) * random.nextGaussian();
            double value = noise * coloured
                    + 0.02 * Math.sin(310 * angle)
                    + pendulum * Math.sin(120 * angle)
                    + line * speed / 0.6 * (Math.sin(2100 * angle) + 0.5 * Math.sin(4200 * angle));
            if (outburst > 0 && sinceReversal < halfCycle / 50) {
                value += outburst / 3 * Math.exp(-250.0 * sinceReversal / halfCycle) * random.nextGaussian();
            }
            samples[i] = stopped(index) ? 0.0005 * random.nextGaussian() : gain * value;
        }
        int hour = nuisance == Nuisance.GAPS ? index + 30 * (index / 25) : index;
        return Burst.of(Duration.ofHours(hour), Signal.wrap(samples, RATE).withUnit("g"));
    }

    private double runInShare(int index) {
        double elapsed = (double) index / RUN_IN_BURSTS;
        return switch (runIn) {
            case STEP -> elapsed < 1 ? 1 : 0;
            case LINEAR -> Math.max(0, 1 - elapsed);
            case EXPONENTIAL -> Math.exp(-3 * elapsed);
            case HALF_THEN_STEP -> elapsed < 1 ? 1 - elapsed / 2 : 0;
        };
    }

    /** What the nuisance adds to every level, in dB. */
    private double disturbance(int index) {
        boolean middle = index > 20 && index < onset - 3;
        return switch (nuisance) {
            case DAILY -> drift * Math.sin(2 * Math.PI * index / 24);
            case DRIFT -> 2 * drift * index / onset;
            case SPIKES -> index % 11 == 7 && index < onset - 3 ? 15 : 0;
            case DOUBLE_SPIKES -> middle && index % 13 < 2 ? 12 : 0;
            default -> 0;
        };
    }

    private boolean stopped(int index) {
        return nuisance == Nuisance.STOPS && index > 20 && index < onset - 3 && index % 30 < 5;
    }

    private static double amplitude(double decibels) {
        return Math.pow(10, decibels / 20);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s %d samples, %s %.0f dB, %s %.0f dB over %d, %s %.1f, scatter %.1f, colour %s, outbursts %s, line"
                        + " %.4f to %.4f",
                material,
                sampleCount,
                runIn,
                runInRise,
                ramp ? "ramp" : "step",
                criticalRise,
                criticalBursts,
                nuisance,
                drift,
                scatter,
                colour,
                outbursts,
                steadyLine,
                criticalLine);
    }
}
