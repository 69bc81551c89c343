package org.spillover.core.engine.individual;

import org.spillover.core.expression.Logarithm;
import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;

/**
 * A rate that is steady, or steps with the model's clock alone, as mortality does where all are of one age. Its
 * cumulative hazard is laid out once for everybody, so that nobody has to walk from jump to jump.
 */
final class Timetable extends Cause {
    private static final int MOST_STEPS = 1024;

    private final double[] starts = new double[MOST_STEPS];
    private final double[] rates = new double[MOST_STEPS];
    private final double[] hazards = new double[MOST_STEPS];
    private final Vectors vectors;
    private final Walk probe;

    /** For a rate with too many steps, or with one that is no rate: that is a fault only if somebody meets it. */
    private final JumpingRate fallback;

    private long laidOutFor = -1;
    private boolean fits;
    private int steps;

    Timetable(Site site) {
        super(site);
        this.vectors = site.space().vectors;
        this.probe = new Walk(site.cause().changes(), site.space());
        this.fallback = new JumpingRate(site);
    }

    static boolean serves(Term rate) {
        return rate.dimensions().isEmpty()
                && rate.parts().stream()
                        .allMatch(part -> !(part.form() instanceof Term.OfPerson own)
                                || own.trait().equals(Trait.CLOCK));
    }

    @Override
    void compete() {
        if (laidOutFor != vectors.edition()) {
            laidOutFor = vectors.edition();
            fits = layOut();
        }
        if (!fits) {
            fallback.compete();
        } else if (steps == 1) {
            atOneRate(rates[0], occasion());
        } else {
            lookUp(occasion());
        }
    }

    private void atOneRate(double rate, long occasion) {
        double meanWait = 1 / rate;
        for (int i = 0; i < stays.group.size; i++) {
            double uniform = Chance.uniform(stays.key[i], occasion);
            if (1 - uniform <= rate * (stays.until[i] - stays.from[i])) {
                stays.endBy(i, stays.from[i] - Logarithm.of(uniform) * meanWait, move);
            }
        }
    }

    private void lookUp(long occasion) {
        for (int i = 0; i < stays.group.size; i++) {
            stays.endBy(i, timeOf(stays.from[i], -Logarithm.of(Chance.uniform(stays.key[i], occasion))), move);
        }
    }

    /** Reads the rate off the clock of the group's first person. */
    private boolean layOut() {
        int person = stays.group.who[0];
        probe.open.clear();
        probe.open.add(person);
        double time = 0;
        for (steps = 0; time <= stays.end && steps < MOST_STEPS; steps++) {
            probe.reached[0] = time;
            probe.lookAhead();
            double rate = factor.of(probe.open)[0];
            if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
                break;
            }
            starts[steps] = time;
            rates[steps] = Math.abs(rate);
            hazards[steps] = steps == 0 ? 0 : hazardAt(time, steps - 1);
            time = probe.nextJump[0];
        }
        people.clock()[person] = stays.from[0];
        return time > stays.end;
    }

    /** When so much more hazard has been met. */
    private double timeOf(double from, double hazard) {
        double whole = hazardAt(from, stepOf(starts, from)) + hazard;
        int step = stepOf(hazards, whole);
        double time = starts[step] + (whole - hazards[step]) / rates[step];
        return time < from ? from : time;
    }

    private double hazardAt(double time, int step) {
        return hazards[step] + rates[step] * (time - starts[step]);
    }

    /** The last step whose value is not above this one. The sign stands in for a branch that cannot be predicted. */
    private int stepOf(double[] ascending, double value) {
        int step = 0;
        for (int left = steps; left > 1; left -= left >> 1) {
            int half = left >> 1;
            step += half & ~(int) (Double.doubleToRawLongBits(value - ascending[step + half]) >> 63);
        }
        return step;
    }
}
