package org.spillover.core.engine.individual;

import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;

/**
 * A rate that steps with the model's clock alone, as mortality does where all are of one age. Its cumulative hazard is
 * laid out once for everybody, so that nobody has to walk from jump to jump.
 */
final class Timetable {
    private static final int MOST_STEPS = 1024;

    private final double[] starts = new double[MOST_STEPS];
    private final double[] rates = new double[MOST_STEPS];
    private final double[] hazards = new double[MOST_STEPS];
    private final Group probe = new Group();
    private int steps;

    static boolean serves(Term rate) {
        return rate.dimensions().isEmpty()
                && rate.parts().stream()
                        .allMatch(part -> !(part.form() instanceof Term.OfPerson own)
                                || own.trait().equals(Trait.CLOCK));
    }

    /**
     * Reads the rate off one person's clock. Returns false if it has too many steps, or any that is no rate: that is a
     * fault only if somebody meets it.
     */
    boolean layOut(Vector rate, Jumps jumps, int person, Stays stays) {
        probe.clear();
        probe.add(person);
        double time = 0;
        for (steps = 0; time <= stays.end; steps++) {
            stays.reached[person] = time;
            double next = jumps.after(probe, stays.reached)[0];
            double value = rate.of(probe)[0];
            if (steps == MOST_STEPS || !(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                return false;
            }
            starts[steps] = time;
            rates[steps] = Math.abs(value);
            hazards[steps] = steps == 0 ? 0 : hazardAt(time, steps - 1);
            time = next;
        }
        return true;
    }

    /** When so much more hazard has been met. */
    double timeOf(double from, double hazard) {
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
