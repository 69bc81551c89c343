package org.spillover.core.analysis.best;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.spillover.core.valuation.Rounding;

/** What may be spent, as lines: one for a total budget, and one for each year of a yearly one. Immutable. */
final class Allowance {
    private final int[] budgetOf;
    private final double[] limits;
    private final double[] totals;

    /**
     * @param budgetOf which budget each line belongs to
     * @param totals the size of the costs whose differences are spent on each line, which sets their rounding
     */
    Allowance(int[] budgetOf, double[] limits, double[] totals) {
        this.budgetOf = budgetOf;
        this.limits = limits;
        this.totals = totals;
    }

    int lines() {
        return limits.length;
    }

    /** Infinite where the budget is lifted. */
    double limit(int line) {
        return limits[line];
    }

    /** The limit, with all that could pass for rounding. */
    double outerLimit(int line) {
        return limits[line] + Rounding.noise(totals[line]);
    }

    Allowance with(int budget, double amount) {
        double[] changed = limits.clone();
        linesOf(budget).forEach(line -> changed[line] = amount);
        return new Allowance(budgetOf, changed, totals);
    }

    Allowance lifted() {
        double[] none = new double[lines()];
        Arrays.fill(none, Double.POSITIVE_INFINITY);
        return new Allowance(budgetOf, none, totals);
    }

    boolean fits(double[] spent) {
        for (int line = 0; line < limits.length; line++) {
            if (!fits(spent, line)) {
                return false;
            }
        }
        return true;
    }

    boolean fits(double[] spent, int line) {
        return spent[line] <= outerLimit(line);
    }

    /** The lines that some choice of one policy from each group would overspend. */
    int[] linesAtRisk(List<List<Policy>> groups) {
        double[] most = extremes(groups, Math::max);
        return IntStream.range(0, lines()).filter(line -> !fits(most, line)).toArray();
    }

    /** Leaves out each policy that overspends whatever the other groups choose. */
    List<List<Policy>> affordable(List<List<Policy>> groups) {
        double[] least = extremes(groups, Math::min);
        return groups.stream()
                .map(group -> {
                    double[] own = extremes(List.of(group), Math::min);
                    return group.stream()
                            .filter(policy -> IntStream.range(0, lines())
                                    .allMatch(
                                            line -> least[line] - own[line] + policy.spent()[line] <= outerLimit(line)))
                            .toList();
                })
                .toList();
    }

    /** On each line, the sum over the groups of the most or the least that a policy spends. */
    private double[] extremes(List<List<Policy>> groups, DoubleBinaryOperator pick) {
        double[] sums = new double[lines()];
        for (List<Policy> group : groups) {
            for (int line = 0; line < sums.length; line++) {
                double extreme = group.get(0).spent()[line];
                for (Policy policy : group) {
                    extreme = pick.applyAsDouble(extreme, policy.spent()[line]);
                }
                sums[line] += extreme;
            }
        }
        return sums;
    }

    /** The line of a budget on which most is spent: the first, if several are level. */
    int peak(double[] spent, int budget) {
        return linesOf(budget)
                .reduce((a, b) -> Rounding.beyond(spent[b] - spent[a], totals[b]) > 0 ? b : a)
                .orElseThrow();
    }

    /** A line's place among those of its budget, from 1. */
    int year(int line) {
        return line - linesOf(budgetOf[line]).findFirst().orElseThrow() + 1;
    }

    private IntStream linesOf(int budget) {
        return IntStream.range(0, lines()).filter(line -> budgetOf[line] == budget);
    }
}
