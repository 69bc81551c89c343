package org.spillover.core.analysis.calibration;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.calibration.Calibration.Estimate;
import org.spillover.core.analysis.calibration.Calibration.Target;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.model.ValueRange;
import org.spillover.core.study.Grid;
import org.spillover.core.study.NamedInputs;
import org.spillover.core.study.Search;
import org.spillover.core.study.Span;
import org.spillover.core.trace.Trace;

/**
 * Minimises a calibration's loss: the continuous parameters are searched for every combination of the others.
 *
 * <p>An answer is stored with its run: {continuous values, discrete values, trials, 1 if converged}. Keep that order.
 */
final class CalibrationSearch implements Search {
    private static final double NEAR_BOUND = 1e-6;

    private final List<Span> spans;
    private final Grid discrete;
    private final List<Target> targets;
    private final int starts;
    private final List<Integer> scenarios;
    private final List<NamedInputs> parameters;

    CalibrationSearch(List<Span> spans, Grid discrete, List<Target> targets, int starts) {
        this.starts = starts;
        this.spans = List.copyOf(spans);
        this.discrete = discrete;
        this.targets = List.copyOf(targets);
        this.scenarios = Calibration.scenariosNeededBy(targets);
        this.parameters = Stream.concat(
                        spans.stream().map(Span::target),
                        discrete.axes().stream().map(Grid.Axis::target))
                .toList();
    }

    @Override
    public double[] solve(Trials trials) {
        double[] own = trials.startingValues(scenarios.get(0));
        double[] start = spans.stream()
                .mapToDouble(span ->
                        span.fractionOf(own[span.target().inputs().get(0).index()]))
                .map(fraction -> fraction >= 0 && fraction <= 1 ? fraction : 0.5)
                .toArray();
        Minimiser.Found best = null;
        int bestCombination = 0;
        int count = 0;
        for (int combination = 0; combination < discrete.points(); combination++) {
            int chosen = combination;
            Minimiser.Found found =
                    Minimiser.search(fractions -> loss(candidate(fractions, chosen), trials), start, starts);
            count += found.trials();
            if (best == null || found.loss() < best.loss()) {
                best = found;
                bestCombination = combination;
            }
        }
        boolean converged = Objects.requireNonNull(best).converged();
        double[] answer = Arrays.copyOf(candidate(best.point(), bestCombination), parameters.size() + 2);
        answer[parameters.size()] = count;
        answer[parameters.size() + 1] = converged ? 1 : 0;
        return answer;
    }

    private double[] candidate(double[] fractions, int combination) {
        double[] candidate = new double[parameters.size()];
        Arrays.setAll(
                candidate,
                at -> at < spans.size()
                        ? spans.get(at).at(fractions[at])
                        : discrete.value(combination, at - spans.size()));
        return candidate;
    }

    private double loss(double[] candidate, Trials trials) {
        IntFunction<Trace> traces = trials.run(candidate, scenarios);
        double sum = 0;
        for (Target target : targets) {
            sum += target.loss(target.outcome().of(trials.valuation(), traces));
            if (!Double.isFinite(sum)) {
                throw new RunFailedException(
                        traces.apply(target.outcome().scenario()).run(),
                        "The target '" + target.name() + "' is undefined with " + describe(candidate)
                                + ". Narrow the bounds to leave that out.");
            }
        }
        return sum;
    }

    List<Estimate> estimates(double[] solved) {
        List<Estimate> estimates = new ArrayList<>();
        for (Span span : spans) {
            double value = solved[estimates.size()];
            boolean atBound = Math.abs(span.fractionOf(value) - 0.5) > 0.5 - NEAR_BOUND;
            estimates.add(
                    new Estimate(span.target().name(), span.target().range(), value, span.from(), span.to(), atBound));
        }
        for (Grid.Axis axis : discrete.axes()) {
            double value = solved[estimates.size()];
            var values =
                    IntStream.range(0, axis.size()).mapToDouble(axis::value).summaryStatistics();
            boolean atBound = axis.range().kind() == ValueRange.Kind.NUMBER
                    && (value == values.getMin() || value == values.getMax());
            estimates.add(new Estimate(axis.name(), axis.range(), value, values.getMin(), values.getMax(), atBound));
        }
        return List.copyOf(estimates);
    }

    int trials(double[] solved) {
        return (int) solved[parameters.size()];
    }

    boolean converged(double[] solved) {
        return solved[parameters.size() + 1] == 1;
    }

    @Override
    public void applyTo(double[] solved, int scenario, double[] values) {
        for (int at = 0; at < parameters.size(); at++) {
            parameters.get(at).assign(solved[at], values);
        }
    }

    @Override
    public String describe(double[] candidate) {
        return IntStream.range(0, parameters.size())
                .mapToObj(at -> parameters.get(at).name() + " = "
                        + parameters.get(at).range().format(candidate[at]))
                .collect(joining(", "));
    }
}
