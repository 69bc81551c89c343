package org.spillover.core.analysis.best;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Puts a shortlist to ojAlgo. Each group starts at its best buy, and each other policy is a swap of 0 or 1. */
final class IntegerProgramme {
    static {
        // Otherwise it prints a note about the machine, in the middle of a table.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** The solver's tolerances are absolute, so the range of every row is scaled to this. */
    private static final double SCALE = 1e3;

    private static final int MOST_NODES = 200;

    private record Swap(int group, Policy out, Policy in) {}

    private IntegerProgramme() {}

    /** On one thread and with no clock, so that the answer is the same on every machine. */
    static ExpressionsBasedModel newModel() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.integer(
                IntegerStrategy.newConfigurable().withParallelism(() -> 1).withGapTolerance(NumberContext.of(12, 10)));
        return model;
    }

    /** The best mix that it finds, which may pass a limit by its tolerance. */
    static Optional<Mix> solve(List<List<Policy>> shortlist, Prices prices, Allowance allowance) {
        Mix start = new Mix(shortlist.stream().map(prices::bestBuy).toList(), 0);
        List<Swap> swaps = IntStream.range(0, shortlist.size())
                .boxed()
                .flatMap(group -> shortlist.get(group).stream()
                        .map(policy -> new Swap(group, start.policies().get(group), policy)))
                .filter(swap -> !swap.in().equals(swap.out()))
                .toList();
        ExpressionsBasedModel model = newModel();
        model.options.iterations_abort = MOST_NODES;
        List<Expression> oneEach =
                shortlist.stream().map(group -> model.addExpression().upper(1)).toList();
        for (Swap swap : swaps) {
            oneEach.get(swap.group()).set(model.addVariable().binary(), 1);
        }
        row(model, swaps, Policy::gain, Policy.range(shortlist, Policy::gain) / SCALE)
                .weight(1);
        double[] spent = start.spent();
        for (int line : allowance.linesAtRisk(shortlist)) {
            ToDoubleFunction<Policy> spending = policy -> policy.spent()[line];
            double unit = Policy.range(shortlist, spending) / SCALE;
            row(model, swaps, spending, unit).upper((allowance.outerLimit(line) - spent[line]) / unit);
        }
        Optimisation.Result result = model.maximise();
        return result.getState().isFeasible() ? Optional.of(mix(start, swaps, result)) : Optional.empty();
    }

    private static Expression row(
            ExpressionsBasedModel model, List<Swap> swaps, ToDoubleFunction<Policy> figure, double unit) {
        Expression row = model.addExpression();
        for (int at = 0; at < swaps.size(); at++) {
            Swap swap = swaps.get(at);
            row.set(at, (figure.applyAsDouble(swap.in()) - figure.applyAsDouble(swap.out())) / unit);
        }
        return row;
    }

    private static Mix mix(Mix start, List<Swap> swaps, Optimisation.Result result) {
        List<Policy> policies = new ArrayList<>(start.policies());
        for (int at = 0; at < swaps.size(); at++) {
            if (result.doubleValue(at) > 0.5) {
                policies.set(swaps.get(at).group(), swaps.get(at).in());
            }
        }
        return new Mix(List.copyOf(policies), 0);
    }
}
