package io.github.tribolife.entropy;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Force;
import io.github.tribolife.core.Speed;
import io.github.tribolife.core.Temperature;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Durations;
import io.github.tribolife.core.internal.Quantiles;
import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.core.internal.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Friction, load, speed and temperature against time, as a rig logs them. Each of the last three is a series or a
 * constant, and all must be given. Immutable.
 *
 * <p>The signs of speed and friction are ignored, so a reversing test counts both strokes. The entropy rate is
 * integrated by the trapezium rule.
 */
public final class FrictionLog {
    private static final double GAP_IN_USUAL_STEPS = 10;

    private final double[] seconds;
    private final double[] frictions;
    /** In m/s, N and K. */
    private final Map<DutyParameter, double[]> channels;

    private FrictionLog(double[] seconds, double[] frictions, Map<DutyParameter, double[]> channels) {
        this.seconds = seconds;
        this.frictions = frictions;
        this.channels = channels;
    }

    /**
     * {@return a log of friction, to which load, speed and temperature are still to be added}
     *
     * @param seconds the time of each sample, two or more, never going back; a repeated time marks a step change
     * @param frictions the friction coefficient at each, of either sign
     */
    public static FrictionLog of(double[] seconds, double[] frictions) {
        Checks.sameLength("seconds", seconds, "frictions", frictions);
        double[] times = Checks.allFinite("seconds", seconds.clone());
        Checks.atLeast("the number of samples", times.length, 2);
        for (int i = 1; i < times.length; i++) {
            if (times[i] < times[i - 1]) {
                throw Checks.invalid(
                        "seconds[" + i + "]", times[i], "at least the time before it, " + Text.exact(times[i - 1]));
            }
        }
        FrictionLog log = new FrictionLog(times, Checks.allFinite("frictions", frictions.clone()), Map.of());
        Checks.positive("the time from the first sample to the last", log.duration());
        return log;
    }

    /**
     * {@return this log under a constant load}
     *
     * @param load zero or more
     */
    public FrictionLog withLoad(Force load) {
        return with(
                DutyParameter.LOAD,
                Checks.nonNegative(
                        "load in newtons", Checks.present("load", load).toNewtons()));
    }

    /**
     * {@return this log with the load at each sample}
     *
     * @param newtons the loads; one below zero counts as no contact, with an advisory
     */
    public FrictionLog withLoadsInNewtons(double[] newtons) {
        return with(DutyParameter.LOAD, "newtons", newtons, load -> load);
    }

    /**
     * {@return this log at a constant speed}
     *
     * @param speed the sliding speed
     */
    public FrictionLog withSpeed(Speed speed) {
        return with(DutyParameter.SPEED, Checks.present("speed", speed).toMetresPerSecond());
    }

    /**
     * {@return this log with the sliding speed at each sample}
     *
     * @param metresPerSecond the speeds, of either sign
     */
    public FrictionLog withSpeedsInMetresPerSecond(double[] metresPerSecond) {
        return with(DutyParameter.SPEED, "metresPerSecond", metresPerSecond, speed -> speed);
    }

    /**
     * {@return this log at a constant temperature}
     *
     * @param temperature the bulk temperature of the contact
     */
    public FrictionLog withTemperature(Temperature temperature) {
        return with(
                DutyParameter.TEMPERATURE,
                Checks.present("temperature", temperature).toKelvin());
    }

    /**
     * {@return this log with the temperature at each sample, in degrees Celsius}
     *
     * @param celsius the temperatures, above −273.15
     */
    public FrictionLog withTemperaturesInCelsius(double[] celsius) {
        return with(
                DutyParameter.TEMPERATURE,
                "celsius",
                celsius,
                value -> Temperature.ofCelsius(value).toKelvin());
    }

    /**
     * {@return this log with the temperature at each sample, in kelvin}
     *
     * @param kelvin the temperatures, above 0
     */
    public FrictionLog withTemperaturesInKelvin(double[] kelvin) {
        return with(
                DutyParameter.TEMPERATURE,
                "kelvin",
                kelvin,
                value -> Temperature.ofKelvin(value).toKelvin());
    }

    /** {@return the time from the first sample to the last} */
    public Duration duration() {
        return Durations.ofSeconds(seconds[seconds.length - 1] - seconds[0]);
    }

    /**
     * {@return the entropy produced, with load sharing read from the measured friction alone} If the test may have
     * reached the hydrodynamic regime, use {@link EntropyModel#entropyOver(FrictionLog)}.
     *
     * @param sharing turns each measured µ into ξ; {@link LoadSharing#dry()} without a film
     */
    public AccumulatedEntropy entropy(LoadSharing sharing) {
        Checks.present("sharing", sharing);
        return integrate(i -> sharing.at(Math.abs(frictions[i])), Summary.settings("load sharing", sharing), List.of());
    }

    @Override
    public String toString() {
        return "Friction log of " + seconds.length + " samples in " + Text.duration(duration());
    }

    AccumulatedEntropy entropy(StribeckCurve curve) {
        double[] speeds = channel(DutyParameter.SPEED);
        double[] loads = channel(DutyParameter.LOAD);
        double[] kelvins = channel(DutyParameter.TEMPERATURE);
        double[] sharing = new double[seconds.length];
        int outside = 0;
        for (int i = 0; i < sharing.length; i++) {
            if (loads[i] > 0 && speeds[i] != 0) {
                double hersey = curve.viscosityLaw().millipascalSeconds(kelvins[i]) * Math.abs(speeds[i]) / loads[i];
                boolean mixed = curve.regime(hersey) == LubricationRegime.MIXED;
                sharing[i] = mixed ? curve.sharing().at(Math.abs(frictions[i])) : curve.loadSharing(hersey);
                outside += mixed ? 0 : 1;
            }
        }
        List<Advisory> advisories = new ArrayList<>(curve.advisories());
        if (outside > 0) {
            advisories.add(Advisory.of(
                    Advisory.Kind.OUTSIDE_REGIME,
                    "load sharing is held at 1 or 0 in " + Text.count(outside, "sample") + " of " + seconds.length
                            + ", outside the mixed regime"));
        }
        return integrate(i -> sharing[i], curve.settings(), advisories);
    }

    private AccumulatedEntropy integrate(
            IntToDoubleFunction sharing, Map<String, String> settings, List<Advisory> inherited) {
        double[] speeds = channel(DutyParameter.SPEED);
        double[] loads = channel(DutyParameter.LOAD);
        double[] kelvins = channel(DutyParameter.TEMPERATURE);
        double[] rates = new double[seconds.length];
        Arrays.setAll(
                rates,
                i -> sharing.applyAsDouble(i)
                        * Math.abs(frictions[i] * speeds[i])
                        * Math.max(0, loads[i])
                        / kelvins[i]);
        double[] totals = new double[seconds.length];
        for (int i = 1; i < totals.length; i++) {
            totals[i] = totals[i - 1] + (rates[i - 1] + rates[i]) / 2 * (seconds[i] - seconds[i - 1]);
        }
        List<Advisory> advisories = new ArrayList<>(inherited);
        gaps().ifPresent(advisories::add);
        long negative = Arrays.stream(loads).filter(load -> load < 0).count();
        if (negative > 0) {
            advisories.add(Advisory.of(
                    Advisory.Kind.SUSPECT_DATA,
                    "the load is negative in " + Text.count(negative, "sample") + " of " + seconds.length
                            + ", counted as no contact; check its sign and its zero"));
        }
        return new AccumulatedEntropy(toString(), seconds, rates, totals, duration(), settings, advisories);
    }

    private Optional<Advisory> gaps() {
        double[] steps = IntStream.range(1, seconds.length)
                .mapToDouble(i -> seconds[i] - seconds[i - 1])
                .filter(step -> step > 0)
                .toArray();
        double usual = Quantiles.median(steps);
        var gaps = Arrays.stream(steps)
                .filter(step -> step > GAP_IN_USUAL_STEPS * usual)
                .summaryStatistics();
        return gaps.getCount() == 0
                ? Optional.empty()
                : Optional.of(Advisory.of(
                        Advisory.Kind.MISSING_DATA,
                        "the rig is taken to have run through " + Text.count(gaps.getCount(), "gap") + " in the log, "
                                + Text.duration(Durations.ofSeconds(gaps.getSum()))
                                + " in all; split the log if it stood still"));
    }

    private double[] channel(DutyParameter parameter) {
        double[] values = channels.get(parameter);
        if (values == null) {
            throw new IllegalArgumentException(
                    "the log has no " + Text.words(parameter) + "; add it as a constant or as a series first");
        }
        return values;
    }

    private FrictionLog with(DutyParameter parameter, double constant) {
        return with(parameter, "", seconds, ignored -> constant);
    }

    private FrictionLog with(DutyParameter parameter, String name, double[] values, DoubleUnaryOperator toSi) {
        Checks.sameLength("seconds", seconds, name, values);
        Map<DutyParameter, double[]> more = new EnumMap<>(DutyParameter.class);
        more.putAll(channels);
        more.put(
                parameter,
                Arrays.stream(Checks.allFinite(name, values)).map(toSi).toArray());
        return new FrictionLog(seconds, frictions, more);
    }
}
