package io.github.tribolife.signal;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The frequency axis of a result, whole or cropped, and what a power on it means. Bins count from the first kept. */
final class Bins {
    final Stft stft;
    final FramePlan.Tables tables;
    final double sampleRate;
    final String unit;
    final int count;
    private final int first;

    Bins(Stft stft, double sampleRate, String unit) {
        this(stft, sampleRate, unit, 0, stft.frameLength() / 2 + 1);
    }

    private Bins(Stft stft, double sampleRate, String unit, int first, int count) {
        this.stft = stft;
        this.tables = stft.tables();
        this.sampleRate = sampleRate;
        this.unit = unit;
        this.first = first;
        this.count = count;
    }

    int check(int bin) {
        return Checks.index("bin", bin, count);
    }

    double width() {
        return sampleRate / stft.frameLength();
    }

    double frequency(int bin) {
        return (first + bin) * sampleRate / stft.frameLength();
    }

    double[] frequencies() {
        return IntStream.range(0, count).mapToDouble(this::frequency).toArray();
    }

    /** The bins centred from the low end up to but not at the high end; the top bin belongs to a band that ends on it. */
    Bins band(double lowFrequency, double highFrequency) {
        Checks.nonNegative("lowFrequency", lowFrequency);
        if (!(highFrequency > lowFrequency)) {
            throw Checks.invalid("highFrequency", highFrequency, "above lowFrequency, " + Text.exact(lowFrequency));
        }
        int from = countBelow(lowFrequency);
        int to = highFrequency >= sampleRate / 2 ? count : countBelow(highFrequency);
        if (from >= to) {
            throw new IllegalArgumentException("the band from " + Text.exact(lowFrequency) + " to "
                    + Text.exact(highFrequency) + " Hz holds no bin: there are " + this);
        }
        return new Bins(stft, sampleRate, unit, first + from, to - from);
    }

    /** The part of a row of powers that a band of these bins keeps. */
    double[] crop(double[] powers, Bins band) {
        return Arrays.copyOfRange(powers, band.first - first, band.first - first + band.count);
    }

    /** The mean square that a row of powers holds in a band of these bins. */
    double meanSquare(double[] powers, Bins band) {
        double sum = 0;
        for (int bin = band.first - first; bin < band.first - first + band.count; bin++) {
            sum += powers[bin] * sides(bin) / scale(sides(bin));
        }
        return sum / (stft.frameLength() * tables.squaredWeightSum);
    }

    /** The modulus of the transform, which unlike a power is not doubled between 0 Hz and the Nyquist frequency. */
    double modulus(double[] powers, int bin) {
        return Math.sqrt(powers[bin] / scale(sides(bin)));
    }

    double amplitude(double[] powers, int bin) {
        return modulus(powers, bin) * sides(bin) / Math.abs(tables.weightSum);
    }

    /** Turns sums over frames of the squares of packed transforms into mean powers, for the whole axis. */
    void unpack(double[] squares, long frameCount, double[] powers) {
        int last = count - 1;
        double edge = scale(1) / (double) frameCount;
        double inner = scale(2) / (double) frameCount;
        powers[0] = representable(edge * squares[0]);
        for (int bin = 1; bin < last; bin++) {
            powers[bin] = representable(inner * (squares[2 * bin] + squares[2 * bin + 1]));
        }
        powers[last] =
                representable(squares.length % 2 == 0 ? edge * squares[1] : inner * (squares[2 * last] + squares[1]));
    }

    String powerUnit() {
        String base = unit.isEmpty() ? "unit" : unit;
        String square = base.chars().allMatch(Character::isLetter) ? base + "²" : "(" + base + ")²";
        return stft.scaling() == Scaling.DENSITY ? square + "/Hz" : square;
    }

    String decibelUnit() {
        double reference = stft.decibelReference();
        return switch (stft.scaling()) {
            case DENSITY -> "dB re " + Text.number(reference * reference, powerUnit());
            case SPECTRUM -> amplitudeDecibelUnit() + " RMS";
            case AMPLITUDE -> amplitudeDecibelUnit();
        };
    }

    String amplitudeDecibelUnit() {
        return "dB re " + Text.number(stft.decibelReference(), unit);
    }

    @Override
    public String toString() {
        return Text.count(count, "bin") + " from " + Text.number(frequency(0)) + " to "
                + Text.number(frequency(count - 1), "Hz") + ", " + Text.number(width(), "Hz") + " apart";
    }

    private int countBelow(double frequency) {
        int below = (int) Math.max(0, Math.min(count, frequency / width() - first - 1));
        while (below < count && frequency(below) < frequency) {
            below++;
        }
        return below;
    }

    /** 2 for a bin that stands for a negative frequency too; 1 at 0 Hz and the Nyquist frequency. */
    private int sides(int bin) {
        return first + bin == 0 || 2 * (first + bin) == stft.frameLength() ? 1 : 2;
    }

    private double scale(int sides) {
        return switch (stft.scaling()) {
            case DENSITY -> sides / (sampleRate * tables.squaredWeightSum);
            case SPECTRUM -> sides / (tables.weightSum * tables.weightSum);
            case AMPLITUDE -> sides * sides / (tables.weightSum * tables.weightSum);
        };
    }

    private static double representable(double power) {
        if (!(power <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException("samples must be finite and small enough to square (below about"
                    + " 1e140), but a power came out as " + power
                    + "; rescale them, and leave a wrapped array unchanged");
        }
        return power;
    }
}
