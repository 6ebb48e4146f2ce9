package io.github.tribolife.signal;

/** Powers as levels against a reference amplitude, held above a floor so that silence is finite. */
final class DecibelScale {
    private static final double DECIBELS_PER_LOG = 10 / Math.log(10);

    final double reference;
    final double floor;
    private final double referenceLevel;

    DecibelScale(double reference, double floor) {
        this.reference = reference;
        this.floor = floor;
        referenceLevel = 20 * Math.log10(reference);
    }

    double ofPower(double power) {
        return Math.max(floor, DECIBELS_PER_LOG * Math.log(power) - referenceLevel);
    }

    double[] ofPowers(double[] powers) {
        double[] levels = new double[powers.length];
        for (int i = 0; i < powers.length; i++) {
            levels[i] = ofPower(powers[i]);
        }
        return levels;
    }
}
