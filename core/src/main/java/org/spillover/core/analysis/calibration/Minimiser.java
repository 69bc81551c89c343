package org.spillover.core.analysis.calibration;

import java.util.Arrays;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.spillover.core.search.Packed;

/**
 * Finds the lowest point of a function on the unit cube, by Powell's BOBYQA or, in one dimension, Brent's method. Both
 * stop in the first valley that they find.
 */
final class Minimiser {
    static final int TRIALS_PER_DIMENSION = 500;
    private static final double FIRST_STEP = 0.2;
    private static final double ROUGH_STEP = 0.01;
    private static final double LAST_STEP = 1e-8;

    record Found(double[] point, double loss, int trials, boolean converged) {
        static Found read(Packed.Reader in) {
            return new Found(in.array(), in.number(), in.whole(), in.flag());
        }

        void writeTo(Packed.Writer out) {
            out.array(point).number(loss).number(trials).flag(converged);
        }
    }

    private final MultivariateFunction loss;
    private double[] best;
    private double lowest = Double.POSITIVE_INFINITY;
    private int trials;

    private Minimiser(MultivariateFunction loss, double[] start) {
        this.loss = loss;
        this.best = start;
    }

    /** A quick descent, to see which valley a start leads to. */
    static Found explore(MultivariateFunction loss, double[] start) {
        return new Minimiser(loss, start).found(FIRST_STEP, ROUGH_STEP);
    }

    /** A close descent from the best point explored. */
    static Found refine(MultivariateFunction loss, double[] start) {
        return start.length == 0
                ? new Found(start, loss.value(start), 1, true)
                : new Minimiser(loss, start).found(ROUGH_STEP, LAST_STEP);
    }

    private Found found(double firstStep, double lastStep) {
        boolean converged = descend(best, firstStep, lastStep);
        return new Found(best, lowest, trials, converged);
    }

    /** Whether it converged. The best point tried stands even if it did not. */
    private boolean descend(double[] start, double firstStep, double lastStep) {
        int size = start.length;
        MaxEval limit = new MaxEval(TRIALS_PER_DIMENSION * size);
        try {
            if (size == 1) {
                new BrentOptimizer(lastStep, lastStep)
                        .optimize(
                                limit,
                                new UnivariateObjectiveFunction(x -> tried(new double[] {x})),
                                GoalType.MINIMIZE,
                                new SearchInterval(0, 1, start[0]));
            } else {
                double[] ones = new double[size];
                Arrays.fill(ones, 1);
                new BOBYQAOptimizer(2 * size + 1, firstStep, lastStep)
                        .optimize(
                                limit,
                                new ObjectiveFunction(this::tried),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new SimpleBounds(new double[size], ones));
            }
            return true;
        } catch (MathIllegalStateException outOfTrialsOrStalled) {
            return false;
        }
    }

    private double tried(double[] point) {
        double value = loss.value(point);
        trials++;
        if (value < lowest) {
            lowest = value;
            best = point.clone();
        }
        return value;
    }
}
