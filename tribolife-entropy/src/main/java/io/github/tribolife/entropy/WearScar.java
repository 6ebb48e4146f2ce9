package io.github.tribolife.entropy;

import io.github.tribolife.core.Length;
import io.github.tribolife.core.Volume;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Durations;
import java.time.Duration;

/** A ring-shaped wear track of rectangular section, as a pin or a ring leaves on a disc. */
public final class WearScar {
    private final double circumference;
    private final double section;

    private WearScar(double circumference, double section) {
        this.circumference = circumference;
        this.section = section;
    }

    /**
     * {@return a measured scar}
     *
     * @param meanRadius r, to the middle of the track, positive
     * @param meanDepth h, zero or more
     * @param width b, positive and at most 2r
     */
    public static WearScar of(Length meanRadius, Length meanDepth, Length width) {
        double radius = Checks.positive(
                "meanRadius in metres", Checks.present("meanRadius", meanRadius).toMetres());
        double depth = Checks.nonNegative(
                "meanDepth in metres", Checks.present("meanDepth", meanDepth).toMetres());
        double across = Checks.positive(
                "width in metres", Checks.present("width", width).toMetres());
        return new WearScar(2 * Math.PI * radius, depth * Checks.between("width in metres", across, 0, 2 * radius));
    }

    /** {@return the worn volume, 2πr·h·b} */
    public Volume volume() {
        return Volume.ofCubicMetres(circumference * section);
    }

    /**
     * {@return the sliding distance along the middle of the track}
     *
     * @param revolutions how many made the scar, positive
     */
    public Length slidingDistance(double revolutions) {
        return Length.ofMetres(circumference * Checks.positive("revolutions", revolutions));
    }

    /**
     * {@return the wear rate by distance, h·b/revolutions, in mm³ per metre slid} Divide by 1000 for mm².
     *
     * @param revolutions how many made the scar, positive
     */
    public double rateInCubicMillimetresPerMetre(double revolutions) {
        return volume().toCubicMillimetres() / slidingDistance(revolutions).toMetres();
    }

    /**
     * {@return the wear rate by time, in mm³/s}
     *
     * @param time how long the scar took, above zero
     */
    public double rateInCubicMillimetresPerSecond(Duration time) {
        return volume().toCubicMillimetres() / Durations.toSeconds(Checks.positive("time", time));
    }

    @Override
    public String toString() {
        return "Wear scar of " + volume();
    }
}
