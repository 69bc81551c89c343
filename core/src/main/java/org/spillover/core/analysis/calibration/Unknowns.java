package org.spillover.core.analysis.calibration;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.calibration.fit.Fitting;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.Grid;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Span;

/**
 * The parameters that a calibration fits. A candidate holds the continuous ones' values, then the others'.
 *
 * @param discrete every combination of the parameters that take listed values
 */
record Unknowns(List<Span> spans, Grid discrete) {
    private static final double NEAR_BOUND = 1e-6;

    List<NamedInputs> parameters() {
        return Stream.concat(
                        spans.stream().map(Span::target),
                        discrete.axes().stream().map(Grid.Axis::target))
                .toList();
    }

    /** Where the study's own values lie in their spans; the middle, for one that lies outside. */
    double[] fractionsOf(double[] inputs) {
        return spans.stream()
                .mapToDouble(span ->
                        span.fractionOf(inputs[span.target().inputs().get(0).index()]))
                .map(fraction -> fraction >= 0 && fraction <= 1 ? fraction : 0.5)
                .toArray();
    }

    double[] candidate(double[] fractions, int combination) {
        double[] candidate = new double[spans.size() + discrete.axes().size()];
        Arrays.setAll(
                candidate,
                at -> at < spans.size()
                        ? spans.get(at).at(fractions[at])
                        : discrete.value(combination, at - spans.size()));
        return candidate;
    }

    List<Fitting.Value> estimates(double[] candidate) {
        List<Fitting.Value> estimates = new ArrayList<>();
        for (Span span : spans) {
            double value = candidate[estimates.size()];
            boolean atBound = Math.abs(span.fractionOf(value) - 0.5) > 0.5 - NEAR_BOUND;
            estimates.add(new Fitting.Value(
                    span.target().name(), span.target().range(), value, span.from(), span.to(), atBound));
        }
        for (Grid.Axis axis : discrete.axes()) {
            double value = candidate[estimates.size()];
            var values =
                    IntStream.range(0, axis.size()).mapToDouble(axis::value).summaryStatistics();
            boolean atBound = axis.range().kind() == ValueRange.Kind.NUMBER
                    && (value == values.getMin() || value == values.getMax());
            estimates.add(
                    new Fitting.Value(axis.name(), axis.range(), value, values.getMin(), values.getMax(), atBound));
        }
        return List.copyOf(estimates);
    }

    void applyTo(double[] candidate, double[] values) {
        List<NamedInputs> parameters = parameters();
        for (int at = 0; at < parameters.size(); at++) {
            parameters.get(at).assign(candidate[at], values);
        }
    }

    String describe(double[] candidate) {
        List<NamedInputs> parameters = parameters();
        return IntStream.range(0, parameters.size())
                .mapToObj(at -> parameters.get(at).name() + " = "
                        + parameters.get(at).range().format(candidate[at]))
                .collect(joining(", "));
    }
}
