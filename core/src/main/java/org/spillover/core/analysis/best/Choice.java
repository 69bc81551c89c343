package org.spillover.core.analysis.best;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.valuation.Rounding;

/** The questions that can be put to a study's policies: which is best, what holds it back, and what more money buys. */
final class Choice {
    /** Of the search, for the answer itself. */
    static final int STEPS = 80_000_000;

    /** For each of the many answers that only put it in context. */
    private static final int FEWER_STEPS = 15_000_000;

    private static final int CURVE_POINTS = 9;

    /** A mix at its place in the ranking, from 1. */
    record Ranked(int rank, Mix mix, boolean feasible) {}

    /**
     * @param gainIfLifted how much better the objective would be without this budget
     * @param binds whether it holds the objective back: alone, or if none does so alone, with others
     */
    record Pressure(Budget budget, int line, double spent, double gainIfLifted, boolean binds) {}

    record CurvePoint(double amount, Mix mix) {}

    private final Best best;
    private final Query query;
    private final List<List<Policy>> groups;
    private final Allowance allowance;
    private final long undefined;

    Choice(Best best, Query query, MainRuns runs) {
        Policies policies = Policies.read(best, query, runs);
        this.best = best;
        this.query = query;
        this.groups = policies.groups();
        this.allowance = policies.allowance();
        this.undefined = policies.undefined();
    }

    /** See {@link Policies#undefined}. */
    long undefined() {
        return undefined;
    }

    Allowance allowance() {
        return allowance;
    }

    /**
     * Every policy, with those that fit first. With {@code for_each}, the best mix and so many runners-up; if none fits,
     * the baseline throughout.
     */
    List<Ranked> ranking(int runnersUp) {
        List<Mix> mixes = new ArrayList<>();
        if (groups.isEmpty()) {
            return List.of();
        } else if (best.forEach().isEmpty()) {
            for (boolean fitting : List.of(true, false)) {
                groups.get(0).stream()
                        .filter(policy -> allowance.fits(policy.spent()) == fitting)
                        .forEach(policy -> mixes.add(new Mix(List.of(policy), 0)));
            }
        } else {
            for (int rank = 0; rank <= runnersUp && mixes.size() == rank; rank++) {
                solve(allowance, List.copyOf(mixes), STEPS).ifPresent(mixes::add);
            }
            if (mixes.isEmpty()) {
                mixes.add(new Mix(groups.stream().map(this::baselineIn).toList(), 0));
            }
        }
        return IntStream.range(0, mixes.size())
                .mapToObj(at -> new Ranked(
                        at + 1, mixes.get(at), allowance.fits(mixes.get(at).spent())))
                .toList();
    }

    private Policy baselineIn(List<Policy> group) {
        return group.stream()
                .filter(policy -> policy.scenario() == query.study().baselineIndex())
                .findFirst()
                .orElse(group.get(0));
    }

    List<Pressure> pressures(Mix chosen) {
        double[] gains = IntStream.range(0, best.budgets().size())
                .mapToDouble(budget -> gainOver(chosen, allowance.with(budget, Double.POSITIVE_INFINITY)))
                .toArray();
        boolean onlyTogether = IntStream.range(0, gains.length).allMatch(budget -> gains[budget] == 0)
                && gainOver(chosen, allowance.lifted()) > 0;
        double[] wanted = unlimited().spent();
        double[] spent = chosen.spent();
        return IntStream.range(0, gains.length)
                .mapToObj(budget -> {
                    int line = allowance.peak(spent, budget);
                    boolean binds = gains[budget] > 0
                            || (onlyTogether && !allowance.fits(wanted, allowance.peak(wanted, budget)));
                    return new Pressure(best.budgets().get(budget), line, spent[line], gains[budget], binds);
                })
                .toList();
    }

    private double gainOver(Mix chosen, Allowance looser) {
        return solve(looser, List.of(), FEWER_STEPS)
                .map(mix -> Math.max(0, Rounding.beyond(mix.gain() - chosen.gain(), chosen.gain())))
                .orElse(0.0);
    }

    /** The best mix as one budget grows and the others hold: at every step, or with {@code for_each} at even spaces. */
    List<CurvePoint> curve(int budget) {
        if (groups.isEmpty()) {
            return List.of();
        }
        Allowance lifted = allowance.with(budget, Double.POSITIVE_INFINITY);
        List<CurvePoint> curve = new ArrayList<>();
        if (best.forEach().isEmpty()) {
            for (Policy policy : groups.get(0)) {
                double amount = policy.spent()[allowance.peak(policy.spent(), budget)];
                CurvePoint dearer = curve.isEmpty() ? null : curve.get(0);
                if (lifted.fits(policy.spent()) && (dearer == null || amount < dearer.amount())) {
                    curve.removeIf(point -> point.mix().gain() == policy.gain());
                    curve.add(0, new CurvePoint(amount, new Mix(List.of(policy), 0)));
                }
            }
            return curve;
        }
        double own = best.budgets().get(budget).amount();
        solve(lifted, List.of(), FEWER_STEPS).ifPresent(free -> {
            double most = free.spent()[allowance.peak(free.spent(), budget)];
            double least = Math.min(0, Math.min(own, most));
            DoubleStream.concat(
                            IntStream.range(0, CURVE_POINTS)
                                    .mapToDouble(at -> least + (most - least) * at / (CURVE_POINTS - 1)),
                            DoubleStream.of(own))
                    .sorted()
                    .distinct()
                    .forEach(amount -> solve(
                                    allowance.with(budget, amount), List.of(), amount == own ? STEPS : FEWER_STEPS)
                            .ifPresent(mix -> curve.add(new CurvePoint(amount, mix))));
        });
        return curve;
    }

    private Mix unlimited() {
        return solve(allowance.lifted(), List.of(), 0).orElseThrow();
    }

    private Optional<Mix> solve(Allowance within, List<Mix> excluded, int steps) {
        try {
            return new Knapsack(groups, within, excluded).solve(steps);
        } catch (Knapsack.Undecided e) {
            throw query.refusal("the search found no mix that fits, and could not show that there is none."
                    + " Loosen a limit, or give the levers fewer values");
        }
    }
}
