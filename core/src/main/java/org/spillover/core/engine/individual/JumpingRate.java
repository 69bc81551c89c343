package org.spillover.core.engine.individual;

import org.jspecify.annotations.Nullable;
import org.spillover.core.expression.Logarithm;

/** Any rate at all: each person walks from jump to jump, until their hazard is used up or their stay is over. */
final class JumpingRate extends Cause {
    private final Walk walk;
    private final @Nullable CurveHazard curve;

    /** For each stay: the hazard that can still be borne, and how far the curve's clock is ahead of the model's. */
    private final double[] bearable = new double[Group.CAPACITY];

    private final double[] ahead = new double[Group.CAPACITY];

    JumpingRate(Site site) {
        super(site);
        this.walk = new Walk(site.cause().changes(), site.space());
        this.curve = site.cause()
                .curve()
                .map(rate -> new CurveHazard(rate, flow, site.space()))
                .orElse(null);
    }

    @Override
    void compete() {
        long occasion = occasion();
        for (int i = 0; i < stays.group.size; i++) {
            bearable[i] = -Logarithm.of(Chance.uniform(stays.key[i], occasion));
        }
        if (curve != null) {
            double[] times = curve.times(stays.group);
            for (int i = 0; i < stays.group.size; i++) {
                ahead[i] = times[i] - stays.from[i];
            }
        }
        walk.begin(stays);
        while (walk.open.size > 0) {
            walk.lookAhead();
            double[] rates = rates(walk.open);
            walk.open.size = curve == null ? atSteadyRates(rates) : alongCurve(curve, rates);
        }
        stays.resetClocks();
    }

    /** Each of these returns how many have reached a jump with their stay still open, and puts them first. */
    private int atSteadyRates(double[] rates) {
        int kept = 0;
        for (int i = 0; i < walk.open.size; i++) {
            int stay = walk.stay[i];
            double now = walk.reached[i];
            double jump = walk.nextJump[i];
            double time = now + bearable[stay] / Math.abs(rates[i]);
            if (time <= jump) {
                stays.endBy(stay, time, move);
            } else if (jump < stays.until[stay]) {
                carryOn(i, kept++, rates[i] * (jump - now));
            }
        }
        return kept;
    }

    private int alongCurve(CurveHazard hazard, double[] ratios) {
        hazard.readParameters(walk.open);
        int kept = 0;
        for (int i = 0; i < walk.open.size; i++) {
            int stay = walk.stay[i];
            double now = walk.reached[i];
            double jump = walk.nextJump[i];
            double own = now + ahead[stay];
            double time = ratios[i] > 0
                    ? now + hazard.yearsUntil(walk.open, i, own, bearable[stay] / ratios[i])
                    : Double.POSITIVE_INFINITY;
            double unknown = Math.max(now, hazard.end - ahead[stay]);
            if (ratios[i] > 0 && unknown < jump) {
                stays.unknownFrom(stay, unknown, hazard);
            }
            if (time <= jump) {
                stays.endBy(stay, time, move);
            } else if (jump < stays.until[stay]) {
                double met = ratios[i] > 0 ? hazard.cumulative(i, jump + ahead[stay]) - hazard.cumulative(i, own) : 0;
                carryOn(i, kept++, ratios[i] * met);
            }
        }
        return kept;
    }

    private void carryOn(int position, int newPosition, double used) {
        int stay = walk.stay[position];
        bearable[stay] = Math.max(Double.MIN_NORMAL, bearable[stay] - used);
        walk.carryOn(position, newPosition, walk.nextJump[position]);
    }
}
