package org.spillover.core.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.spillover.core.input.Node;

/**
 * How a figure comes from the cells of a study's tables.
 *
 * @param plus a second cell to add
 * @param over what to divide by
 * @param against a scenario whose values are first taken off, above and below the line
 * @param percentile from 0 to 1, if the figure is worked out for every draw and is this percentile of them
 */
record Derivation(
        Lookup ours,
        Optional<Lookup> plus,
        Optional<Lookup> over,
        Optional<Node> against,
        Optional<Double> percentile) {
    /** The rule of the tables' own intervals. */
    private static final Quantile QUANTILE = Quantile.withDefaults().with(Quantile.EstimationMethod.HF7);

    Result from(ExampleStudies studies) {
        if (percentile.isPresent()) {
            return new Result.Amount(QUANTILE.evaluate(inEachDraw(studies), percentile.get()));
        }
        if (plus.isEmpty() && over.isEmpty() && against.isEmpty()) {
            return ours.in(studies);
        }
        return new Result.Amount(value(lookup -> lookup.numberIn(studies)));
    }

    private double[] inEachDraw(ExampleStudies studies) {
        Map<Lookup, double[]> columns = new HashMap<>();
        Function<Lookup, double[]> draws = lookup -> columns.computeIfAbsent(lookup, any -> lookup.drawsIn(studies));
        return IntStream.range(0, draws.apply(ours).length)
                .mapToDouble(draw -> value(lookup -> draws.apply(lookup)[draw]))
                .toArray();
    }

    private double value(ToDoubleFunction<Lookup> cells) {
        double added = plus.map(lookup -> net(lookup, cells)).orElse(0.0);
        double denominator = over.map(lookup -> net(lookup, cells)).orElse(1.0);
        return (net(ours, cells) + added) / denominator;
    }

    private double net(Lookup lookup, ToDoubleFunction<Lookup> cells) {
        double comparator = against.map(scenario -> cells.applyAsDouble(lookup.with("scenario", scenario)))
                .orElse(0.0);
        return cells.applyAsDouble(lookup) - comparator;
    }
}
