package io.github.tribolife.reliability;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.reliability.internal.weibull.RankRegression;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The reasons to doubt a Weibull fit. */
final class WeibullDiagnosis {
    /** A model is called poor only below this p-value, so that the advisory is rare on sound data. */
    static final double POOR_FIT_LEVEL = 0.01;

    private static final int ENOUGH_FAILURES = 10;

    private WeibullDiagnosis() {}

    static List<Advisory> advisories(WeibullFit fit) {
        List<Advisory> advisories = new ArrayList<>(fit.data().advisories());
        if (fit.hasKnownShape()) {
            advisories.add(assumedShape(fit));
        }
        if (fit.estimator().fitter() instanceof RankRegression && fit.data().intervalCount() > 0) {
            advisories.add(
                    Advisory.of(
                            Advisory.Kind.APPROXIMATION,
                            "failures between inspections are ranked halfway between them; maximum likelihood needs no such guess"));
        }
        if (fit.estimator().form() == WeibullForm.THREE_PARAMETER) {
            locationDoubt(fit).ifPresent(advisories::add);
        }
        fewFailures(failed(fit.data())).ifPresent(advisories::add);
        if (fit.defaultBoundsMethod() == BoundsMethod.LIKELIHOOD_RATIO) {
            boundsDoubt(fit).ifPresent(advisories::add);
        }
        double last = lastTime(fit.data());
        if (last < fit.l50()) {
            advisories.add(Advisory.of(
                    Advisory.Kind.EXTRAPOLATION,
                    "the data ends at " + Text.number(last, fit.unit()) + ", when an estimated "
                            + Text.percent(fit.failureProbability(last))
                            + " have failed; later lives and survival rest on the Weibull form alone"));
        }
        heavyTies(fit).ifPresent(advisories::add);
        WeibullEstimate.ifItExists(fit::goodnessOfFit)
                .flatMap(test ->
                        poorFit(test, "the lives depart from this distribution; look for a second failure mode"))
                .ifPresent(advisories::add);
        return List.copyOf(advisories);
    }

    static List<Advisory> advisoriesAt(WeibullFit fit, double time) {
        double last = lastTime(fit.data());
        List<Advisory> advisories = new ArrayList<>(fit.advisories());
        if (time > last) {
            advisories.add(Advisory.of(
                    Advisory.Kind.EXTRAPOLATION,
                    Text.number(time, fit.unit()) + " is past the end of the data, " + Text.number(last, fit.unit())));
        }
        return List.copyOf(advisories);
    }

    static Optional<Advisory> fewFailures(long failures) {
        return when(
                failures < ENOUGH_FAILURES,
                Advisory.Kind.FEW_FAILURES,
                Text.count(failures, "failure") + " cannot fix the lives closely; quote the bounds, not the estimates");
    }

    static Optional<Advisory> poorFit(SignificanceTest test, String meaning) {
        return when(test.pValue() < POOR_FIT_LEVEL, Advisory.Kind.POOR_FIT, meaning + " (" + test + ")");
    }

    static Optional<Advisory> when(boolean applies, Advisory.Kind kind, String message) {
        return applies ? Optional.of(Advisory.of(kind, message)) : Optional.empty();
    }

    /** Another result's advisories, each saying what it is about. */
    static List<Advisory> about(String subject, List<Advisory> advisories) {
        return advisories.stream()
                .map(advisory -> Advisory.of(advisory.kind(), subject + ": " + advisory.message()))
                .toList();
    }

    /** Runs one part of an analysis, and names the part if it has no estimate. */
    static <T> T naming(String subject, Supplier<T> estimate) {
        try {
            return estimate.get();
        } catch (EstimationException e) {
            throw new EstimationException(subject + ": " + e.getMessage());
        }
    }

    /** The unit that samples share, refusing two different ones. */
    static String commonUnit(Collection<LifeData> samples) {
        List<String> units = samples.stream()
                .map(data -> Checks.present("life data", data).unit())
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new IllegalArgumentException("the lives must all be in one unit, but were in " + units);
        }
        return units.isEmpty() ? "" : units.get(0);
    }

    static long failed(LifeData data) {
        return data.failureCount() + data.intervalCount();
    }

    static double lastTime(LifeData data) {
        return data.groups().stream()
                .mapToDouble(group -> group.isSuspension() ? group.lower() : group.upper())
                .max()
                .orElse(0);
    }

    private static Advisory assumedShape(WeibullFit fit) {
        boolean noFailure = failed(fit.data()) == 0;
        return Advisory.of(
                Advisory.Kind.ASSUMPTION,
                "the shape is assumed, and the bounds do not allow for its being wrong"
                        + (noFailure ? "; with no failure, each life is a lower bound at 63.2 % confidence" : ""));
    }

    private static Optional<Advisory> locationDoubt(WeibullFit fit) {
        if (fit.location() == 0) {
            return Optional.of(Advisory.of(
                    Advisory.Kind.NO_INTERIOR_OPTIMUM,
                    "the fit has no interior maximum for a location between zero and the first failure, "
                            + "so this is the two-parameter fit"));
        }
        return when(
                failed(fit.data()) < 2 * ENOUGH_FAILURES,
                Advisory.Kind.FEW_OBSERVATIONS,
                "a location from fewer than 20 failures is often chance; do not rely on it as a failure-free time");
    }

    private static Optional<Advisory> boundsDoubt(WeibullFit fit) {
        boolean excludesEstimate = fit.estimator().fitter() instanceof RankRegression
                && WeibullEstimate.ifItExists(() -> fit.lifeBounds(0.10, WeibullEstimate.USUAL_CONFIDENCE))
                        .filter(bounds -> !bounds.contains(fit.l10()))
                        .isPresent();
        if (excludesEstimate) {
            return Optional.of(Advisory.of(
                    Advisory.Kind.POOR_FIT,
                    "the line's L10 is outside the likelihood's bounds, as ranks ignore how long the suspensions "
                            + "ran; use maximum likelihood"));
        }
        return when(
                failed(fit.data()) < ENOUGH_FAILURES,
                Advisory.Kind.APPROXIMATION,
                "no exact bounds apply, and likelihood-ratio bounds from so few failures are somewhat too narrow");
    }

    private static Optional<Advisory> heavyTies(WeibullFit fit) {
        long failures = fit.data().failureCount();
        if (failures < 2 || fit.data().intervalCount() > 0) {
            return Optional.empty();
        }
        int times = fit.steps().steps().size();
        return when(
                times < 2 * ENOUGH_FAILURES && 2L * times <= failures,
                Advisory.Kind.SUSPECT_DATA,
                failures + " failures share " + Text.count(times, "time")
                        + "; if they were found at inspections, enter them as intervals");
    }
}
