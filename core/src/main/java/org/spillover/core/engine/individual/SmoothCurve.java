package org.spillover.core.engine.individual;

import org.spillover.core.expression.Logarithm;

/** A survival curve whose hazard ratio and parameters hold for a whole stay. */
final class SmoothCurve extends Cause {
    private final CurveHazard curve;

    SmoothCurve(Site site) {
        super(site);
        this.curve = new CurveHazard(site.cause().curve().orElseThrow(), flow, site.space());
    }

    @Override
    void compete() {
        Group group = stays.group;
        curve.readParameters(group);
        double[] ratios = rates(group);
        double[] times = curve.times(group);
        invert(group, ratios, times, occasion());
        for (int i = 0; curve.end < Double.POSITIVE_INFINITY && i < group.size; i++) {
            if (ratios[i] > 0) {
                stays.unknownFrom(i, stays.from[i] + Math.max(0, curve.end - times[i]), curve);
            }
        }
    }

    private void invert(Group group, double[] ratios, double[] times, long occasion) {
        // The most that the curve's clock is ahead of the model's, and the most hazard that anybody so far can meet.
        double furthest = Double.NEGATIVE_INFINITY;
        double most = Double.NaN;
        for (int i = 0; i < group.size; i++) {
            double from = stays.from[i];
            if (curve.shared && times[i] - from > furthest) {
                furthest = times[i] - from;
                most = curve.cumulative(i, stays.end + furthest);
            }
            double uniform = Chance.uniform(stays.key[i], occasion);
            if (ratios[i] > 0 && !(1 - uniform > ratios[i] * most && times[i] >= 0)) {
                stays.endBy(i, from + curve.yearsUntil(group, i, times[i], -Logarithm.of(uniform) / ratios[i]), move);
            }
        }
    }
}
