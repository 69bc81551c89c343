package org.spillover.core.model.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;

/**
 * A survival curve, and the ways in which one is made from another.
 *
 * @param cumulativeHazard minus the logarithm of survival, at a time in years
 * @param end the years past which it is undefined
 */
public record Curve(UnaryOperator<Quantity> cumulativeHazard, double end) {
    /** A ratio that wanes has no closed form, so it moves to 1 in this many equal steps. */
    static final int WANING_STEPS = 24;

    static Curve endless(UnaryOperator<Quantity> cumulativeHazard) {
        return new Curve(cumulativeHazard, Double.POSITIVE_INFINITY);
    }

    Quantity at(Quantity years) {
        return cumulativeHazard.apply(years);
    }

    public Term survival(Quantity years) {
        return at(years).negated().exp().term();
    }

    /** The chance of the event in a period, for somebody who has not had it when the period starts. */
    public Term chance(Quantity from, Term length) {
        Quantity before = at(from);
        Quantity one = from.of(1);
        Quantity within = one.minus(before.minus(at(from.plus(from.of(length)))).exp());
        return before.negated().exp().above(from.of(0)).choose(within, one).term();
    }

    /** For a curve that was fitted in a shorter unit of time. */
    public Curve withUnitsInAYear(double units) {
        return new Curve(t -> at(t.times(t.of(units))), end / units);
    }

    /** From {@code years} on, the other curve's hazard takes over. */
    public Curve then(Curve other, Term years) {
        return new Curve(
                t -> {
                    Quantity joint = t.of(years);
                    return at(t.min(joint)).plus(other.at(t.max(joint)).minus(other.at(joint)));
                },
                other.end);
    }

    /** This share never has the event. */
    public Curve cured(Term share) {
        return new Curve(
                t -> {
                    Quantity cured = t.of(share);
                    Quantity survival = cured.plus(
                            t.of(1).minus(cured).times(at(t).negated().exp()));
                    return cured.atLeast(t.of(0))
                            .times(t.of(1).atLeast(cured))
                            .guard(survival.log().negated());
                },
                end);
    }

    public Curve scaled(Term ratio) {
        return new Curve(t -> t.of(ratio).above(t.of(0)).guard(t.of(ratio).times(at(t))), end);
    }

    /** The ratio holds until {@code from}, and then moves evenly to 1, which it reaches at {@code to}. */
    public Curve waning(Term ratio, Term from, Term to) {
        return new Curve(
                t -> {
                    Quantity span = t.of(to).minus(t.of(from));
                    Quantity lost = t.of(1).minus(t.of(ratio)).over(t.of(WANING_STEPS));
                    Quantity now = at(t);
                    Quantity sum = t.of(ratio).times(now);
                    // At the middle of each step, the ratio rises by a part, which applies to all the hazard that
                    // follows.
                    for (int step = 0; step < WANING_STEPS; step++) {
                        Quantity edge = t.of(from).plus(span.times(t.of((step + 0.5) / WANING_STEPS)));
                        sum = sum.plus(t.above(edge).choose(lost.times(now.minus(at(edge))), t.of(0)));
                    }
                    return t.of(ratio)
                            .above(t.of(0))
                            .times(span.atLeast(t.of(0)))
                            .guard(sum);
                },
                end);
    }

    /** In each year, the hazard is at least that year's rate. */
    public Curve floored(List<Term> yearlyRates) {
        return new Curve(
                t -> {
                    List<Quantity> reached = new ArrayList<>(List.of(t.of(0)));
                    List<Quantity> own = new ArrayList<>(List.of(at(t.of(0))));
                    for (int year = 1; year < yearlyRates.size(); year++) {
                        own.add(at(t.of(year)));
                        reached.add(reached.get(year - 1)
                                .plus(own.get(year).minus(own.get(year - 1)).max(t.of(yearlyRates.get(year - 1)))));
                    }
                    List<Double> starts = IntStream.range(0, yearlyRates.size())
                            .asDoubleStream()
                            .boxed()
                            .toList();
                    Quantity least =
                            steps(t, starts, year -> t.of(yearlyRates.get(year)).times(t.minus(t.of(year))));
                    return t.of(yearlyRates.size())
                            .atLeast(t)
                            .guard(steps(t, starts, reached::get)
                                    .plus(at(t).minus(steps(t, starts, own::get))
                                            .max(least)));
                },
                Math.min(end, yearlyRates.size()));
    }

    /** @param times rising from 0, each with the survival from then on */
    public static Curve kaplanMeier(List<Double> times, List<Double> survival) {
        double last = times.get(times.size() - 1);
        boolean allGone = survival.get(times.size() - 1) == 0;
        double end = allGone ? Double.POSITIVE_INFINITY : last;
        // Cycles' boundaries are sums of twelfths and the like, which may fall a hair short of a time in the table.
        return new Curve(
                t -> t.of(end + Timeline.ROUNDING)
                        .atLeast(t)
                        .guard(steps(
                                t.plus(t.of(Timeline.ROUNDING)),
                                times,
                                row -> t.of(-StrictMath.log(survival.get(row))))),
                end);
    }

    /** The value of the last start that {@code t} has reached. Halving keeps the term shallow. */
    private static Quantity steps(Quantity t, List<Double> starts, IntFunction<Quantity> value) {
        if (starts.size() == 1) {
            return value.apply(0);
        }
        int half = starts.size() / 2;
        return t.atLeast(t.of(starts.get(half)))
                .choose(
                        steps(t, starts.subList(half, starts.size()), at -> value.apply(half + at)),
                        steps(t, starts.subList(0, half), value));
    }
}
