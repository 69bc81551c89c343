package org.spillover.core.study;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.engine.Trace;
import org.spillover.core.model.ValueRange;
import org.spillover.core.study.Calibration.Estimate;
import org.spillover.core.study.Calibration.Target;

/**
 * Minimises a calibration's loss. For every combination of the discrete parameters, it searches the continuous ones
 * with Powell's BOBYQA, or with Brent's method if there is only one.
 *
 * <p>An answer is stored with its run: {continuous values, discrete values, trials, 1 if converged}. Keep that order.
 */
final class CalibrationSearch implements Search {
    private static final int TRIALS_PER_PARAMETER = 500;
    private static final double FIRST_STEP = 0.2;
    private static final double LAST_STEP = 1e-8;
    private static final double NEAR_BOUND = 1e-6;

    private final List<Span> spans;
    private final Grid discrete;
    private final List<Target> targets;
    private final List<Integer> scenarios;
    private final List<NamedInputs> parameters;

    CalibrationSearch(List<Span> spans, Grid discrete, List<Target> targets) {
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
        Best best = new Best(trials);
        boolean converged = true;
        for (int combination = 0; combination < discrete.points(); combination++) {
            int chosen = combination;
            converged &= minimise(fractions -> best.lossOf(candidate(fractions, chosen)), start);
        }
        double[] answer = Arrays.copyOf(best.candidate, parameters.size() + 2);
        answer[parameters.size()] = best.count;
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

    /** Whether the search converged. */
    private static boolean minimise(MultivariateFunction loss, double[] start) {
        int size = start.length;
        MaxEval limit = new MaxEval(TRIALS_PER_PARAMETER * Math.max(1, size));
        try {
            if (size == 0) {
                loss.value(start);
            } else if (size == 1) {
                new BrentOptimizer(LAST_STEP, LAST_STEP)
                        .optimize(
                                limit,
                                new UnivariateObjectiveFunction(fraction -> loss.value(new double[] {fraction})),
                                GoalType.MINIMIZE,
                                new SearchInterval(0, 1, start[0]));
            } else {
                double[] ones = new double[size];
                Arrays.fill(ones, 1);
                new BOBYQAOptimizer(2 * size + 1, FIRST_STEP, LAST_STEP)
                        .optimize(
                                limit,
                                new ObjectiveFunction(loss),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new SimpleBounds(new double[size], ones));
            }
            return true;
        } catch (MathIllegalStateException outOfTrialsOrStalled) {
            return false;
        }
    }

    /** Remembers the best candidate tried, which stands even if the optimiser gives up. */
    private final class Best {
        private final Trials trials;
        private double[] candidate = {};
        private double loss = Double.POSITIVE_INFINITY;
        private int count;

        Best(Trials trials) {
            this.trials = trials;
        }

        double lossOf(double[] tried) {
            IntFunction<Trace> traces = trials.run(tried, scenarios);
            double sum = 0;
            for (Target target : targets) {
                sum += target.loss(target.outcome().of(trials.valuation(), traces));
                if (!Double.isFinite(sum)) {
                    throw new RunFailedException(
                            traces.apply(target.outcome().scenario()).run(),
                            "The target '" + target.name() + "' is undefined with " + describe(tried)
                                    + ". Narrow the spans to leave that out.");
                }
            }
            count++;
            if (sum < loss) {
                loss = sum;
                candidate = tried;
            }
            return sum;
        }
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
