package io.github.tribolife.entropy;

import io.github.tribolife.core.internal.Text;

/**
 * A straight line against the Hersey parameter G.
 *
 * @param slope per unit of G, in N/(mPa·s·m/s)
 * @param intercept the value at G = 0
 */
public record StribeckLine(double slope, double intercept) {
    @Override
    public String toString() {
        return Text.number(slope, 6) + "·G " + (intercept < 0 ? "- " : "+ ") + Text.number(Math.abs(intercept), 6);
    }
}
