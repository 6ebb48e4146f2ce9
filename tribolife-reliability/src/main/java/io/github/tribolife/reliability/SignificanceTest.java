package io.github.tribolife.reliability;

import io.github.tribolife.core.internal.Text;
import io.github.tribolife.reliability.internal.weibull.Scores;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;

/** The outcome of a statistical test. A small p-value is evidence against the hypothesis; a large one proves nothing. */
public final class SignificanceTest {
    private final String name;
    private final double statistic;
    private final OptionalInt degreesOfFreedom;
    private final double pValue;
    private final boolean simulated;

    private SignificanceTest(
            String name, double statistic, OptionalInt degreesOfFreedom, double pValue, boolean simulated) {
        this.name = name;
        this.statistic = statistic;
        this.degreesOfFreedom = degreesOfFreedom;
        this.pValue = pValue;
        this.simulated = simulated;
    }

    static SignificanceTest ofAndersonDarling(double statistic, double pValue) {
        return new SignificanceTest("Anderson–Darling", statistic, OptionalInt.empty(), pValue, true);
    }

    static SignificanceTest ofLikelihoods(double freeLogLikelihood, double boundLogLikelihood, int degreesOfFreedom) {
        double statistic = Math.max(0, 2 * (freeLogLikelihood - boundLogLikelihood));
        double pValue = Double.isFinite(statistic) ? Scores.chiSquareTail(statistic, degreesOfFreedom) : 0;
        return new SignificanceTest("likelihood ratio", statistic, OptionalInt.of(degreesOfFreedom), pValue, false);
    }

    /** The same likelihood ratio, divided by Bartlett's factor before its p-value is looked up. */
    SignificanceTest corrected(double factor) {
        double corrected = Double.isFinite(statistic)
                ? Scores.chiSquareTail(statistic / factor, degreesOfFreedom.orElseThrow())
                : 0;
        return new SignificanceTest(name, statistic, degreesOfFreedom, corrected, false);
    }

    SignificanceTest withSimulatedPValue(DoubleUnaryOperator tailShare) {
        return new SignificanceTest(name, statistic, degreesOfFreedom, tailShare.applyAsDouble(statistic), true);
    }

    /** {@return the test statistic: Anderson–Darling's A², or twice the logarithm of a likelihood ratio} */
    public double statistic() {
        return statistic;
    }

    /** {@return the degrees of freedom of a likelihood ratio; empty for Anderson–Darling} */
    public OptionalInt degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /**
     * {@return the probability of so large a statistic if the hypothesis holds} A simulated one is never below one over
     * the number of replicates plus one; the others come from the chi-square distribution, with Bartlett's
     * correction for few failures where lots or stresses are compared.
     */
    public double pValue() {
        return pValue;
    }

    @Override
    public String toString() {
        String freedom = degreesOfFreedom.isPresent() ? " on " + degreesOfFreedom.getAsInt() + " d.f." : "";
        return name + " " + Text.number(statistic) + freedom + (simulated ? ", simulated p = " : ", p = ")
                + Text.number(pValue, 2);
    }
}
