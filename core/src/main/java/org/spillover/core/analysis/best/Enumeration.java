package org.spillover.core.analysis.best;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spillover.core.valuation.Rounding;

/**
 * Goes through every mix of a shortlist that could beat the best one known, group by group. Where branch and bound
 * solves a linear programme at each step, this holds a bound at each of many fixed prices, which is looser and far
 * quicker.
 */
final class Enumeration {
    /** @param losses at each of the prices */
    private record Option(Policy policy, double[] losses) {}

    private record Group(int index, Option[] options) {}

    private final Predicate<Mix> allowed;
    private final Group[] open;
    private final Policy[] chosen;

    /** At each depth and each of the prices, the most that a mix which begins so can gain. */
    private final double[][] bounds;

    private Optional<Mix> best = Optional.empty();
    private double toBeat;
    private long steps;

    /** @param prices the best first */
    Enumeration(List<List<Policy>> shortlist, List<Prices> prices, Predicate<Mix> allowed) {
        this.allowed = allowed;
        this.chosen = shortlist.stream().map(group -> group.get(0)).toArray(Policy[]::new);
        // The largest go first, since the rest cannot make up for a wrong choice there.
        this.open = IntStream.range(0, shortlist.size())
                .filter(index -> shortlist.get(index).size() > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -Policy.range(List.of(shortlist.get(index)), Policy::gain)))
                .map(index -> new Group(index, options(shortlist.get(index), prices)))
                .toArray(Group[]::new);
        this.bounds = new double[open.length + 1][prices.size()];
        this.bounds[0] = prices.stream().mapToDouble(Prices::bound).toArray();
        this.toBeat = Policy.belowAny(shortlist);
    }

    private static Option[] options(List<Policy> group, List<Prices> prices) {
        List<double[]> losses = prices.stream().map(each -> each.losses(group)).toList();
        return IntStream.range(0, group.size())
                .mapToObj(at -> new Option(
                        group.get(at),
                        losses.stream().mapToDouble(each -> each[at]).toArray()))
                .sorted(Comparator.comparingDouble(option -> option.losses()[0]))
                .toArray(Option[]::new);
    }

    /** @return the steps left, which are above 0 if it finished */
    long improveOn(Optional<Mix> known, long mostSteps) {
        known.ifPresent(this::keep);
        steps = mostSteps;
        visit(0);
        return open.length == 0 ? mostSteps : steps;
    }

    /** Of those with a choice. */
    int largestGroup() {
        return open[0].index();
    }

    Optional<Mix> best() {
        return best;
    }

    private void keep(Mix mix) {
        best = Optional.of(mix);
        toBeat = mix.gain() + Rounding.noise(mix.gain());
    }

    private void visit(int depth) {
        if (depth == open.length) {
            steps -= chosen.length;
            Mix mix = new Mix(List.of(chosen), 0);
            if (mix.gain() > toBeat && allowed.test(mix)) {
                keep(mix);
            }
            return;
        }
        for (Option option : open[depth].options()) {
            if (--steps <= 0 || bounds[depth][0] - option.losses()[0] <= toBeat) {
                return;
            }
            if (isPromising(bounds[depth], option.losses(), bounds[depth + 1])) {
                chosen[open[depth].index()] = option.policy();
                visit(depth + 1);
            }
        }
    }

    private boolean isPromising(double[] before, double[] losses, double[] after) {
        for (int at = 0; at < after.length; at++) {
            after[at] = before[at] - losses[at];
            if (after[at] <= toBeat) {
                return false;
            }
        }
        return true;
    }
}
