package org.spillover.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spillover.core.input.Node;

/** A formula that has one value for a whole run, and so can be worked out from the inputs without one. Thread-safe. */
public final class PlainFormula {
    private static final int MOST_STEPS = 100_000;

    /** One term in one cell, from the inputs and the values of the steps before it. */
    @FunctionalInterface
    private interface Calculation {
        double value(double[] inputs, double[] earlier);
    }

    /** @param cell the level of each dimension that the term varies over */
    private record Use(Term term, Map<Dimension, Integer> cell) {}

    private final Node name;
    private final List<Calculation> steps = new ArrayList<>();
    private final Map<Use, Integer> stepOf = new HashMap<>();

    public PlainFormula(Term term, Node name) {
        this.name = name;
        if (!term.dimensions().isEmpty() || term.moment() > Term.PER_RUN) {
            throw name.error("'" + name.text() + "' must be one number for a whole run, but it varies by "
                    + (term.dimensions().isEmpty()
                            ? "time"
                            : term.dimensions().get(0).name()) + ".");
        }
        step(term, Map.of());
    }

    /** NaN where it is undefined. */
    public double valueAt(double[] inputs) {
        double[] values = new double[steps.size()];
        Arrays.setAll(values, step -> steps.get(step).value(inputs, values));
        return values[values.length - 1];
    }

    private int step(Term term, Map<Dimension, Integer> outer) {
        Map<Dimension, Integer> cell = new HashMap<>(outer);
        cell.keySet().retainAll(term.dimensions());
        Use use = new Use(term, cell);
        Integer known = stepOf.get(use);
        if (known != null) {
            return known;
        }
        if (steps.size() > MOST_STEPS) {
            throw name.error("'" + name.text() + "' sums over too many cells to be worked out for every draw.");
        }
        steps.add(calculation(term, cell));
        stepOf.put(use, steps.size() - 1);
        return steps.size() - 1;
    }

    private Calculation calculation(Term term, Map<Dimension, Integer> cell) {
        Term.Form form = term.form();
        if (form instanceof Term.Constant constant) {
            return (inputs, earlier) -> constant.value();
        }
        if (form instanceof Term.Level level) {
            int value = level.dimension().valueOf(Objects.requireNonNull(cell.get(level.dimension())));
            return (inputs, earlier) -> value;
        }
        if (form instanceof Term.Sum) {
            Term first = term.operands().get(0);
            int[] parts = across(
                            first,
                            first.dimensions().stream()
                                    .filter(each -> !cell.containsKey(each))
                                    .toList(),
                            cell)
                    .toArray();
            return (inputs, earlier) ->
                    IntStream.of(parts).mapToDouble(part -> earlier[part]).sum();
        }
        if (form instanceof Term.Pick pick) {
            int[] levels = across(term.operands().get(0), List.of(pick.dimension()), cell)
                    .toArray();
            int key = step(term.operands().get(1), cell);
            return (inputs, earlier) -> {
                int level = pick.dimension().levelOf(earlier[key]);
                return level < 0 ? Double.NaN : earlier[levels[level]];
            };
        }
        int[] operands = term.operands().stream()
                .mapToInt(operand -> step(operand, cell))
                .toArray();
        return (inputs, earlier) -> {
            double[] values = new double[operands.length];
            Arrays.setAll(values, at -> earlier[operands[at]]);
            return term.valueFrom(values, input -> inputs[input]);
        };
    }

    /** The steps of a term at every level of some dimensions. */
    private IntStream across(Term term, List<Dimension> dimensions, Map<Dimension, Integer> cell) {
        if (dimensions.isEmpty()) {
            return IntStream.of(step(term, cell));
        }
        return IntStream.range(0, dimensions.get(0).size()).flatMap(level -> {
            Map<Dimension, Integer> inner = new HashMap<>(cell);
            inner.put(dimensions.get(0), level);
            return across(term, dimensions.subList(1, dimensions.size()), inner);
        });
    }
}
