package org.spillover.core.model.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.EventCurve;
import org.spillover.core.model.Term;

/**
 * A curve for continuous time, which asks for it at any moment and for its inverse. The parts of its term that do not
 * depend on the time, but for constants, become its parameters. Only the branches that are chosen are worked out, so a
 * table of a thousand steps costs ten comparisons.
 */
public final class CompiledCurve implements EventCurve {
    /** An event that has not come by then never does. */
    private static final double MOST_YEARS = 1024;

    private static final double ACCURACY = 1e-10;

    /** The moment of the time, and so of every part that depends on it. */
    private static final int ANY_TIME = Integer.MAX_VALUE;

    private interface Part {
        double valueIn(Evaluation evaluation);
    }

    private final List<Term> parameters = new ArrayList<>();
    private final Part hazard;
    private final double end;
    private int sharedParts;

    /** @param maker one of its own, since terms of the time alone are no part of the model */
    public CompiledCurve(Curve curve, Quantity.Maker maker) {
        Term time = new Term(new Term.Cycle(), List.of(), List.of(), ANY_TIME);
        Term whole = curve.at(new Quantity(time, maker)).term();
        Map<Term, Integer> uses = new HashMap<>();
        whole.partsOutside(part -> part.moment() != ANY_TIME)
                .forEach(part -> part.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
        Map<Term, Part> made = new HashMap<>();
        made.put(time, evaluation -> evaluation.time);
        this.hazard = partFor(whole, uses, made);
        this.end = curve.end();
    }

    private Part partFor(Term term, Map<Term, Integer> uses, Map<Term, Part> made) {
        Part part = made.get(term);
        if (part != null) {
            return part;
        }
        if (term.form() instanceof Term.Constant constant) {
            double value = constant.value();
            part = evaluation -> value;
        } else if (term.moment() == ANY_TIME && term.form() instanceof Term.Apply apply) {
            List<Part> operands = new ArrayList<>();
            term.operands().forEach(operand -> operands.add(partFor(operand, uses, made)));
            part = applied(apply.operation(), operands);
            part = uses.getOrDefault(term, 0) > 1 ? shared(part, sharedParts++) : part;
        } else {
            int position = parameters.size();
            parameters.add(term);
            part = evaluation -> evaluation.given[position];
        }
        made.put(term, part);
        return part;
    }

    private static Part applied(Operation operation, List<Part> operands) {
        Part first = operands.get(0);
        if (operands.size() == 1) {
            return evaluation -> operation.apply(first.valueIn(evaluation), 0, 0);
        }
        Part second = operands.get(1);
        if (operation != Operation.IF) {
            return evaluation -> operation.apply(first.valueIn(evaluation), second.valueIn(evaluation), 0);
        }
        Part third = operands.get(2);
        return evaluation -> {
            double condition = first.valueIn(evaluation);
            return Double.isNaN(condition) ? condition : (condition == 0 ? third : second).valueIn(evaluation);
        };
    }

    private static Part shared(Part part, int slot) {
        return evaluation -> {
            if (!evaluation.known[slot]) {
                evaluation.values[slot] = part.valueIn(evaluation);
                evaluation.known[slot] = true;
            }
            return evaluation.values[slot];
        };
    }

    /** The terms whose values the other methods take. */
    public List<Term> parameters() {
        return List.copyOf(parameters);
    }

    /** The years past which nothing is known of it. The other methods take its hazard to be 0 from then on. */
    public double end() {
        return end;
    }

    @Override
    public double cumulativeHazard(double t, double[] given) {
        return new Evaluation(given).at(Math.min(t, end));
    }

    @Override
    public double timeOf(double cumulativeHazard, double[] given) {
        Evaluation curve = new Evaluation(given);
        double last = Math.min(end, MOST_YEARS);
        double low = 0;
        double below = cumulativeHazard;
        double high = Math.min(1, last);
        double above = curve.at(high) - cumulativeHazard;
        while (!(above >= 0)) {
            if (Double.isNaN(above) || high == last) {
                return Double.isNaN(above) ? Double.NaN : Double.POSITIVE_INFINITY;
            }
            low = high;
            below = -above;
            high = Math.min(4 * high, last);
            above = curve.at(high) - cumulativeHazard;
        }
        return narrow(curve, cumulativeHazard, low, below, high, above);
    }

    /**
     * The Illinois method, with every third step a halving, since a curve may have steps and flats. It returns the upper
     * end, so that a step of the curve lies behind somebody who has met it.
     *
     * @param below how far the curve is below the target at {@code low}, as it is {@code above} at {@code high}
     */
    private static double narrow(Evaluation curve, double target, double low, double below, double high, double above) {
        double lastMiss = 0;
        for (int step = 1; high - low > ACCURACY; step++) {
            double share = below / (below + above);
            double time = step % 3 == 0 || !(share > 0)
                    ? (low + high) / 2
                    : Math.max(low + ACCURACY / 2, Math.min(high - ACCURACY / 2, low + share * (high - low)));
            double miss = curve.at(time) - target;
            if (miss >= 0) {
                high = time;
                above = miss;
                below /= lastMiss > 0 ? 2 : 1;
            } else {
                low = time;
                below = -miss;
                above /= lastMiss < 0 ? 2 : 1;
            }
            lastMiss = miss;
        }
        return high;
    }

    /** The curve with one person's parameters. Threads share the curve, but not this. */
    private final class Evaluation {
        final double[] given;
        final double[] values = new double[sharedParts];
        final boolean[] known = new boolean[sharedParts];
        double time;

        Evaluation(double[] given) {
            this.given = given;
        }

        double at(double years) {
            time = years;
            Arrays.fill(known, false);
            return hazard.valueIn(this);
        }
    }
}
