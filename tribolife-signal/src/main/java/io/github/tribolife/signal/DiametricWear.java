package io.github.tribolife.signal;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.Column;
import io.github.tribolife.core.Length;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.Tabular;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.core.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How much a bore has widened in a test, as the mean over the places where it was gauged, and how fast. Immutable. */
public final class DiametricWear implements AnalysisResult, Tabular {
    private static final double MICROMETRES_PER_METRE = 1e6;

    private final List<Length> before;
    private final List<Length> after;
    private final Length slidingDistance;

    private DiametricWear(List<Length> before, List<Length> after, Length slidingDistance) {
        this.before = before;
        this.after = after;
        this.slidingDistance = slidingDistance;
    }

    /**
     * {@return the wear of a bore}
     *
     * @param before the inner diameter before the test at each place, such as front, centre and rear; at least one
     * @param after the inner diameter after the test, at the same places in the same order
     * @param slidingDistance the distance slid in between, positive; see {@link SlidingProfile#distance}
     */
    public static DiametricWear ofBore(List<Length> before, List<Length> after, Length slidingDistance) {
        Checks.sameLength("before", metres("before", before), "after", metres("after", after));
        Checks.atLeast("number of diameters", before.size(), 1);
        Checks.positive(
                "slidingDistance in m",
                Checks.present("slidingDistance", slidingDistance).toMetres());
        return new DiametricWear(List.copyOf(before), List.copyOf(after), slidingDistance);
    }

    /** {@return the mean increase of the diameter; negative, with an advisory, if the bore has narrowed} */
    public Length diameterChange() {
        return Length.ofMicrometres(Arrays.stream(changes()).average().orElseThrow());
    }

    /** {@return the distance slid} */
    public Length slidingDistance() {
        return slidingDistance;
    }

    /** {@return the wear rate: the change of diameter over the distance slid, in µm/km, which is 10⁻⁹ m/m} */
    public double rateInMicrometresPerKilometre() {
        return diameterChange().toMicrometres() / slidingDistance.toKilometres();
    }

    @Override
    public List<Advisory> advisories() {
        long narrowed = Arrays.stream(changes()).filter(change -> change < 0).count();
        return narrowed == 0
                ? List.of()
                : List.of(Advisory.of(
                        Advisory.Kind.SUSPECT_DATA,
                        "the bore narrowed at " + narrowed + " of " + Text.count(before.size(), "place")
                                + "; look for transferred material, or wear below what the gauge resolves"));
    }

    @Override
    public Map<String, String> settings() {
        return Summary.settings("places gauged", before.size(), "sliding distance", slidingDistance);
    }

    /** {@return one row per place: the diameter before and after, and its change} */
    @Override
    public Table toTable() {
        return Table.of(
                        Column.ofNumbers("Before", "mm", before, Length::toMillimetres),
                        Column.ofNumbers("After", "mm", after, Length::toMillimetres),
                        Column.ofNumbers("Change", "µm", changes()))
                .withAdvisories(advisories());
    }

    @Override
    public String toString() {
        return Summary.titled("Diametric wear at " + Text.count(before.size(), "place"))
                .fact("diameter change", diameterChange().toMicrometres(), "µm")
                .fact("sliding distance", slidingDistance.toKilometres(), "km")
                .fact("wear rate", rateInMicrometresPerKilometre(), "µm/km")
                .render(advisories());
    }

    private double[] changes() {
        return IntStream.range(0, before.size())
                .mapToDouble(i -> (after.get(i).toMetres() - before.get(i).toMetres()) * MICROMETRES_PER_METRE)
                .toArray();
    }

    private static double[] metres(String name, List<Length> diameters) {
        return Checks.allPositive(
                name,
                Checks.present(name, diameters).stream()
                        .mapToDouble(diameter -> Checks.present(name, diameter).toMetres())
                        .toArray());
    }
}
