package io.github.tribolife.core;

import io.github.tribolife.core.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * A finite physical value whose unit is named on the way in and out, as in {@code Force.ofNewtons(400).toNewtons()}.
 * It is held in SI; two quantities are equal when they are of one type and those SI values are equal.
 *
 * @param <Q> the type of quantity
 */
public abstract class Quantity<Q extends Quantity<Q>> implements Comparable<Q> {
    final double si;

    Quantity(double si) {
        this.si = si + 0.0; // Turns -0.0 into 0.0, so that zero equals zero.
    }

    @Override
    public final int compareTo(Q other) {
        return Double.compare(si, ((Quantity<Q>) other).si);
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Every subclass is final, and a force must not equal a speed.
    public final boolean equals(@Nullable Object other) {
        return other != null && getClass() == other.getClass() && si == ((Quantity<?>) other).si;
    }

    @Override
    public final int hashCode() {
        return Double.hashCode(si);
    }

    static String describe(double value, String unit) {
        return Text.number(value, 6) + " " + unit;
    }
}
