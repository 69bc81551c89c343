package org.spillover.core.analysis.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spillover.core.input.Numbers;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Outcome.Ratio;
import org.spillover.core.study.Search;
import org.spillover.core.study.Span;

/**
 * Brent's method on {@code numerator − target × denominator}. For an ICER that is the net cost at the target price of
 * health, which crosses zero where the ICER meets the target but has none of its poles.
 *
 * @param scenarios those in which the parameter varies
 */
public record ThresholdSearch(Outcome outcome, Span span, Set<Integer> scenarios, double target) implements Search {

    private static final int PROBES = 16;
    private static final int MOST_TRIALS = 500;
    private static final double ACCURACY = 1e-12;
    /** A true root leaves next to nothing of the gap; a step in the outcome leaves much of it. */
    private static final double MOST_GAP_LEFT = 1e-6;

    // An answer is stored with its run: {value, finding, outcome at from, outcome at to}. Keep these numbers.
    private static final int FOUND = 0;
    private static final int NO_CROSSING = 1;
    private static final int JUMPS = 2;
    private static final int UNDEFINED = 3;

    @Override
    public double[] solve(Trials trials) {
        Map<Double, Ratio> tried = new HashMap<>();
        DoubleFunction<Ratio> at = value -> tried.computeIfAbsent(
                value,
                unused ->
                        outcome.ratio(trials.valuation(), trials.run(new double[] {value}, outcome.scenariosNeeded())));
        UnivariateFunction gap = value -> {
            Ratio ratio = at.apply(value);
            return ratio.numerator() - target * ratio.denominator();
        };
        double[] answer = {
            span.from(),
            NO_CROSSING,
            at.apply(span.from()).value(),
            at.apply(span.to()).value()
        };
        // The ends alone can miss a pair of crossings, so the range is walked from its start.
        for (int probe = 0; probe < PROBES && answer[1] != FOUND; probe++) {
            double left = span.at((double) probe / PROBES);
            double right = span.at((probe + 1.0) / PROBES);
            double gapLeft = gap.value(left);
            double gapRight = gap.value(right);
            if (Math.signum(gapLeft) * Math.signum(gapRight) <= 0 && gapLeft != gapRight) {
                double root =
                        new BrentSolver(ACCURACY, ACCURACY * (right - left), 0).solve(MOST_TRIALS, gap, left, right);
                boolean met = Math.abs(gap.value(root)) <= MOST_GAP_LEFT * Math.abs(gapRight - gapLeft);
                answer[0] = root;
                answer[1] = finding(at.apply(root), met);
            }
        }
        return answer;
    }

    private static int finding(Ratio atRoot, boolean met) {
        if (Double.isNaN(atRoot.value())) {
            return UNDEFINED;
        }
        return met ? FOUND : JUMPS;
    }

    Threshold.Solution solution(double[] solved) {
        return solved[1] == FOUND
                ? new Threshold.Solution(OptionalDouble.of(solved[0]), "")
                : new Threshold.Solution(OptionalDouble.empty(), reason(solved));
    }

    private String reason(double[] solved) {
        String name = span.target().name();
        if (solved[1] == JUMPS) {
            return "The outcome jumps past " + brief(target) + " at " + name + " = " + brief(solved[0])
                    + " without meeting it.";
        }
        if (solved[1] == UNDEFINED) {
            return "The outcome is undefined at " + name + " = " + brief(solved[0]) + ", where it would meet "
                    + brief(target) + ".";
        }
        String ends = " at " + name + " = " + brief(span.from()) + " and ";
        return Double.compare(solved[2], solved[3]) == 0
                ? "The outcome is " + brief(solved[2]) + " both" + ends + "at " + brief(span.to())
                        + ", so it seems not to depend on this parameter."
                : "The outcome does not cross " + brief(target) + " in this range: it is " + brief(solved[2]) + ends
                        + brief(solved[3]) + " at " + brief(span.to()) + ".";
    }

    private static String brief(double value) {
        return Double.isNaN(value)
                ? "undefined"
                : Numbers.format(new BigDecimal(value, new MathContext(6)).doubleValue());
    }

    @Override
    public void applyTo(double[] solved, int scenario, double[] values) {
        if (scenarios.contains(scenario)) {
            span.target().assign(solved[0], values);
        }
    }

    @Override
    public String describe(double[] candidate) {
        return span.target().name() + " = " + Numbers.format(candidate[0]);
    }
}
