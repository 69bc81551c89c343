package org.spillover.core.model.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.EventCurve;
import org.spillover.core.model.Term;

/**
 * A curve for continuous time, which asks for it at any moment and for its inverse. The parts of its term that do not
 * depend on the time become its parameters, and the rest a list of operations.
 */
public final class CompiledCurve implements EventCurve {
    /** An event that has not come by then never does. */
    private static final double MOST_YEARS = 1024;

    private static final double ACCURACY = 1e-10;

    private final List<Term> parameters = new ArrayList<>();
    private final Operation[] operations;

    /** Positions among the values, which are the time, the parameters, then each operation's result. */
    private final int[][] operands;

    private final int result;
    private final double end;

    /** @param maker one of its own, since terms of the time alone are no part of the model */
    public CompiledCurve(Curve curve, Quantity.Maker maker) {
        Term time = new Term(new Term.Cycle(), List.of(), List.of(), Integer.MAX_VALUE);
        Term hazard = curve.at(new Quantity(time, maker)).term();
        List<Term> worked = new ArrayList<>();
        visit(hazard, new HashSet<>(Set.of(time)), worked);
        Map<Term, Integer> positions = new HashMap<>();
        Stream.of(List.of(time), parameters, worked)
                .flatMap(List::stream)
                .forEach(term -> positions.put(term, positions.size()));
        this.operations = worked.stream()
                .map(term -> ((Term.Apply) term.form()).operation())
                .toArray(Operation[]::new);
        this.operands = worked.stream()
                .map(term -> term.operands().stream().mapToInt(positions::get).toArray())
                .toArray(int[][]::new);
        this.result = Objects.requireNonNull(positions.get(hazard));
        this.end = Math.min(curve.end(), MOST_YEARS);
    }

    private void visit(Term term, Set<Term> seen, List<Term> worked) {
        if (!seen.add(term)) {
            return;
        }
        if (term.moment() < Integer.MAX_VALUE) {
            parameters.add(term);
        } else {
            term.operands().forEach(operand -> visit(operand, seen, worked));
            worked.add(term);
        }
    }

    /** The terms whose values the other methods take. */
    public List<Term> parameters() {
        return List.copyOf(parameters);
    }

    @Override
    public double cumulativeHazard(double t, double[] given) {
        return evaluate(Math.min(t, end), values(given));
    }

    /** By halving, since a curve may have steps and flats. */
    @Override
    public double timeOf(double cumulativeHazard, double[] given) {
        double[] values = values(given);
        double low = 0;
        double high = Math.min(1, end);
        for (double reached = evaluate(high, values);
                !(reached >= cumulativeHazard);
                reached = evaluate(high, values)) {
            if (Double.isNaN(reached) || high == end) {
                return Double.isNaN(reached) ? Double.NaN : Double.POSITIVE_INFINITY;
            }
            low = high;
            high = Math.min(2 * high, end);
        }
        while (high - low > ACCURACY) {
            double middle = (low + high) / 2;
            if (evaluate(middle, values) >= cumulativeHazard) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double[] values(double[] given) {
        double[] values = new double[1 + parameters.size() + operations.length];
        System.arraycopy(given, 0, values, 1, parameters.size());
        return values;
    }

    private double evaluate(double t, double[] values) {
        values[0] = t;
        for (int at = 0; at < operations.length; at++) {
            int[] from = operands[at];
            values[1 + parameters.size() + at] = operations[at].apply(
                    values[from[0]], values[from[Math.min(1, from.length - 1)]], values[from[from.length - 1]]);
        }
        return values[result];
    }
}
