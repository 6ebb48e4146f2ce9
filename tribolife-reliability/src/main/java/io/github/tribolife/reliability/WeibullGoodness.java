package io.github.tribolife.reliability;

import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Interval;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.LifeGroup;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.reliability.internal.weibull.AndersonDarling;
import io.github.tribolife.reliability.internal.weibull.FailureSteps;
import io.github.tribolife.reliability.internal.weibull.Parameters;
import io.github.tribolife.reliability.internal.weibull.Turnbull;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The test of whether lives follow their Weibull fit. */
final class WeibullGoodness {
    /** With more inspections than this, the chi-square distribution needs several failures at each. */
    private static final int FEW_INSPECTIONS = 5;

    private static final int FAILURES_PER_INSPECTION = 5;

    private WeibullGoodness() {}

    static SignificanceTest test(WeibullFit fit) {
        int parameterCount = fit.hasKnownShape() ? 1 : fit.location() > 0 ? 3 : 2;
        if (fit.data().intervalCount() > 0) {
            return ofInspections(fit, parameterCount);
        }
        if (fit.steps().steps().size() <= parameterCount) {
            throw new EstimationException("a test of fit needs failures at more than "
                    + Text.count(parameterCount, "time") + "; test more specimens");
        }
        WeibullFit tested = fit.location() > 0 ? fit : endingInFailure(fit);
        double statistic = AndersonDarling.statistic(tested.steps(), tested.parameters());
        WeibullEstimator estimator = fit.estimator();
        return SignificanceTest.ofAndersonDarling(
                statistic,
                AndersonDarling.pValue(statistic, tested.steps(), estimator.fitter(), estimator.simulation()));
    }

    private static SignificanceTest ofInspections(WeibullFit fit, int parameterCount) {
        Turnbull free = new Turnbull(fit.data());
        int freeCount = free.freeCountOnOneSchedule().orElse(0);
        if (freeCount <= parameterCount) {
            throw new EstimationException("a test of fit to inspection data needs one schedule of more than "
                    + Text.count(parameterCount, "inspection") + " for all specimens; judge the fit on a plot");
        }
        if (freeCount > FEW_INSPECTIONS && fit.data().intervalCount() < (long) FAILURES_PER_INSPECTION * freeCount) {
            return test(fit.estimator().fit(spreadOut(fit)));
        }
        return SignificanceTest.ofLikelihoods(free.logLikelihood(), fit.logLikelihood(), freeCount - parameterCount);
    }

    /** Each failure at a time between its inspections, spaced as the fit expects, so that no misfit is made up. */
    private static LifeData spreadOut(WeibullFit fit) {
        List<LifeGroup> groups = new ArrayList<>();
        for (LifeGroup group : merged(fit.data())) {
            if (group.isSuspension()) {
                groups.add(group);
                continue;
            }
            for (long index = 0; index < group.count(); index++) {
                double time = timeWithin(group, ((double) index + 0.5) / (double) group.count(), fit.parameters());
                groups.add(new LifeGroup(time, time, 1));
            }
        }
        return LifeData.of(groups);
    }

    private static List<LifeGroup> merged(LifeData data) {
        Map<Interval, Long> counts = new LinkedHashMap<>();
        data.groups()
                .forEach(group -> counts.merge(Interval.of(group.lower(), group.upper()), group.count(), Long::sum));
        return counts.entrySet().stream()
                .map(entry ->
                        new LifeGroup(entry.getKey().lower(), entry.getKey().upper(), entry.getValue()))
                .toList();
    }

    private static double timeWithin(LifeGroup group, double share, Parameters fit) {
        double before = Math.exp(fit.logHazard(group.lower()));
        double after = Math.exp(fit.logHazard(group.upper()));
        double time = fit.life(Math.log(before - Math.log1p(share * Math.expm1(before - after))));
        // Far out in a tail the hazards overflow or vanish.
        return time > group.lower() && time < group.upper()
                ? time
                : group.lower() + share * (group.upper() - group.lower());
    }

    /**
     * The failures before a stop by the clock are distributed as they would be had the next failure come at that
     * moment. Refitting with it there gives a design that can be simulated, and lets the test see a long quiet end.
     */
    private static WeibullFit endingInFailure(WeibullFit fit) {
        List<FailureSteps.Step> steps = fit.steps().steps();
        double lastFailure = steps.get(steps.size() - 1).time();
        double end = WeibullDiagnosis.lastTime(fit.data());
        List<LifeGroup> groups = new ArrayList<>(fit.data().groups());
        if (end == lastFailure
                || groups.stream().anyMatch(group -> group.lower() > lastFailure && group.lower() < end)) {
            return fit;
        }
        long survivors = groups.stream()
                .filter(group -> group.lower() == end)
                .mapToLong(LifeGroup::count)
                .sum();
        groups.removeIf(group -> group.lower() == end);
        groups.add(new LifeGroup(end, end, 1));
        if (survivors > 1) {
            groups.add(new LifeGroup(end, Double.POSITIVE_INFINITY, survivors - 1));
        }
        LifeData ended = LifeData.of(groups);
        return new WeibullFit(fit.estimator(), ended, fit.estimator().fitter().fit(ended));
    }
}
