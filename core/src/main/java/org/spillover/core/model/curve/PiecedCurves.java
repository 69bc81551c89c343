package org.spillover.core.model.curve;

import java.util.List;
import java.util.Locale;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Term;

/** The curves that are made of pieces between given times. */
public final class PiecedCurves {
    /** What a spline is a spline of: the log cumulative hazard, the log odds of the event, or its probit. */
    public enum Scale {
        HAZARD,
        ODDS,
        NORMAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private PiecedCurves() {}

    /** @param starts rising from 0, each with the rate from then on */
    public static Curve exponential(List<Double> starts, List<Term> rates) {
        return Curve.endless(t -> {
            Quantity sum = t.of(0);
            for (int piece = 0; piece < starts.size(); piece++) {
                Quantity until = piece + 1 < starts.size() ? t.min(t.of(starts.get(piece + 1))) : t;
                Quantity rate = t.of(rates.get(piece));
                sum = sum.plus(rate.atLeast(t.of(0))
                        .guard(rate)
                        .times(until.minus(t.of(starts.get(piece))).max(t.of(0))));
            }
            return sum;
        });
    }

    /**
     * Royston and Parmar's natural cubic spline in the logarithm of time.
     *
     * @param knots rising logarithms of time, the two outer ones included; as many as there are coefficients
     */
    public static Curve spline(Scale scale, List<Double> knots, List<Term> gamma) {
        double first = knots.get(0);
        double last = knots.get(knots.size() - 1);
        return Curve.endless(t -> {
            Quantity x = t.log();
            Quantity sum = t.of(gamma.get(0)).plus(t.of(gamma.get(1)).times(x));
            for (int inner = 1; inner + 1 < knots.size(); inner++) {
                double share = (last - knots.get(inner)) / (last - first);
                Quantity basis = cubeAbove(x, knots.get(inner))
                        .minus(t.of(share).times(cubeAbove(x, first)))
                        .minus(t.of(1 - share).times(cubeAbove(x, last)));
                sum = sum.plus(t.of(gamma.get(inner + 1)).times(basis));
            }
            Quantity hazard = switch (scale) {
                case HAZARD -> sum.exp();
                case ODDS -> t.of(1).plus(sum.exp()).log();
                case NORMAL -> sum.apply(Operation.NORMAL_TAIL).log().negated();
            };
            return t.above(t.of(0)).choose(hazard, t.of(0));
        });
    }

    private static Quantity cubeAbove(Quantity x, double knot) {
        Quantity excess = x.minus(x.of(knot)).max(x.of(0));
        return excess.times(excess).times(excess);
    }
}
