package org.spillover.core.analysis.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.PeriodFigures;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.study.design.Grid;
import org.spillover.core.valuation.Period;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/**
 * The cases to choose from, as far as they have finished.
 *
 * @param groups one for each value of {@code for_each}, or else one in all. Each is in order of gain, and of two that
 *     gain the same, the one that costs all payers less comes first.
 * @param undefined how many cases are left out, since an undefined objective cannot be ranked
 */
record Policies(List<List<Policy>> groups, Allowance allowance, long undefined) {
    private static final int OBJECTIVE = 0;
    private static final int COST = 1;
    private static final int FIRST_LINE = 2;

    /** A case's mean changes, with the objective at {@link #OBJECTIVE} and so on. */
    private record Changes(int point, int scenario, double[] figures) {
        boolean isDefined() {
            return Double.isFinite(figures[OBJECTIVE]);
        }
    }

    /** The objective, everybody's cost, then each line of the budgets. */
    static PeriodFigures figures(Best best, Query query) {
        Valuation valuation = query.valuation();
        Period whole = Period.upTo(query.longestHorizon(), query.study().model().timeline());
        int all = query.rowOf(Valuation.ALL);
        int objective = query.measure(best.objective()).orElseThrow();
        List<PeriodFigures.Figure> figures = new ArrayList<>(List.of(
                new PeriodFigures.Figure(whole, all, objective),
                new PeriodFigures.Figure(whole, all, valuation.totalCost())));
        for (Budget budget : best.budgets()) {
            periods(budget, query)
                    .forEach(period -> figures.add(
                            new PeriodFigures.Figure(period, query.rowOf(budget.payer()), valuation.totalCost())));
        }
        return new PeriodFigures(query, figures);
    }

    private static List<Period> periods(Budget budget, Query query) {
        return budget.periods(query.longestHorizon(), query.study().model().timeline());
    }

    static Policies read(Best best, Query query, MainRuns runs) {
        PeriodFigures figures = figures(best, query);
        Grid grid = query.study().grid();
        int baseline = query.study().baselineIndex();
        List<Integer> scenarios =
                Stream.concat(Stream.of(baseline), query.compared().stream()).toList();
        IntPredicate isLever = axis -> grid.axes().get(axis).lever();
        Map<Integer, List<Changes>> groups = new TreeMap<>();
        Map<Integer, double[]> largest = new TreeMap<>();
        Set<List<Integer>> baselines = new HashSet<>();
        figures.forEach(runs, query.page().unpaged(), scenarios, result -> {
            int group = best.forEach().isPresent()
                    ? grid.position(result.point(), best.forEach().getAsInt())
                    : 0;
            // Levers leave the baseline alone, so it is one policy at all their points.
            if (result.scenario() != baseline
                    || baselines.add(List.of(group, grid.firstAlong(result.point(), isLever)))) {
                double[] totals = largest.computeIfAbsent(group, any -> new double[figures.size()]);
                groups.computeIfAbsent(group, any -> new ArrayList<>()).add(changes(result, totals));
            }
        });
        double[] totals = new double[figures.size()];
        largest.values().forEach(own -> Arrays.setAll(totals, at -> totals[at] + own[at]));
        return new Policies(
                groups.values().stream()
                        .map(group -> ranked(group, totals, best.better().sign()))
                        .filter(group -> !group.isEmpty())
                        .toList(),
                allowance(best, query, totals),
                groups.values().stream()
                        .flatMap(List::stream)
                        .filter(changes -> !changes.isDefined())
                        .count());
    }

    /** @param largest the largest size of each figure so far, which this case may raise */
    private static Changes changes(Case result, double[] largest) {
        double[] changes = new double[largest.length];
        for (int at = 0; at < changes.length; at++) {
            double size = result.size(at);
            if (size > largest[at]) {
                largest[at] = size;
            }
            changes[at] = Rounding.beyond(result.delta(at).mean(), size);
        }
        return new Changes(result.point(), result.scenario(), changes);
    }

    private static List<Policy> ranked(List<Changes> all, double[] totals, int sign) {
        List<Changes> cases = all.stream().filter(Changes::isDefined).toList();
        double[] gains = levelled(cases, OBJECTIVE, sign, totals);
        double[] costs = levelled(cases, COST, 1, totals);
        return IntStream.range(0, cases.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(at -> -gains[at]).thenComparingDouble(at -> costs[at]))
                .map(at -> {
                    Changes own = cases.get(at);
                    double[] spent = Arrays.copyOfRange(own.figures(), FIRST_LINE, totals.length);
                    return new Policy(own.point(), own.scenario(), own.figures()[OBJECTIVE], gains[at], spent);
                })
                .toList();
    }

    private static double[] levelled(List<Changes> cases, int figure, int sign, double[] totals) {
        return Rounding.levelled(
                cases.stream()
                        .mapToDouble(changes -> sign * changes.figures()[figure] + 0.0)
                        .toArray(),
                totals[figure]);
    }

    private static Allowance allowance(Best best, Query query, double[] totals) {
        int[] budgetOf = IntStream.range(0, best.budgets().size())
                .flatMap(budget ->
                        periods(best.budgets().get(budget), query).stream().mapToInt(period -> budget))
                .toArray();
        double[] limits = IntStream.of(budgetOf)
                .mapToDouble(budget -> best.budgets().get(budget).amount())
                .toArray();
        return new Allowance(budgetOf, limits, Arrays.copyOfRange(totals, FIRST_LINE, totals.length));
    }
}
