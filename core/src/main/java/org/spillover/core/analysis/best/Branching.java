package org.spillover.core.analysis.best;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the best mix on shortlists, within a number of steps for them all. A large group's choice can change what the
 * budgets are worth to the others. So where an {@link Enumeration} is slow, this fixes each of the largest group's
 * policies in turn, and prices the rest afresh.
 */
final class Branching {
    /** Takes about as long as so many steps. */
    private static final long PRICING = 100_000;

    private final Allowance allowance;
    private final Predicate<Mix> allowed;
    private final long patience;
    private Optional<Mix> best;
    private long steps;

    /** @param patience how many of the steps an enumeration may take before it is split */
    Branching(Allowance allowance, Predicate<Mix> allowed, Optional<Mix> known, long steps, long patience) {
        this.patience = patience;
        this.allowance = allowance;
        this.allowed = allowed;
        this.best = known;
        this.steps = steps;
    }

    Optional<Mix> best() {
        return best;
    }

    /** @return false if the steps ran out first */
    boolean search(List<List<Policy>> shortlist) {
        List<List<Policy>> affordable = allowance.affordable(shortlist);
        if (affordable.stream().anyMatch(List::isEmpty)) {
            return true;
        }
        steps -= PRICING;
        if (steps < 0) {
            return false;
        }
        Prices prices = Prices.of(affordable, allowance);
        double room = prices.bound() - best.map(Mix::gain).orElseGet(() -> Policy.belowAny(affordable));
        if (room <= 0) {
            return true;
        }
        List<List<Policy>> hopeful = affordable.stream()
                .map(group -> prices.losingAtMost(room, group))
                .toList();
        Enumeration enumeration = new Enumeration(hopeful, prices.neighbours(hopeful, allowance), allowed);
        long left = enumeration.improveOn(best, patience);
        best = enumeration.best();
        steps -= patience - left;
        return left > 0 || branch(hopeful, enumeration.largestGroup(), prices);
    }

    private boolean branch(List<List<Policy>> groups, int largest, Prices prices) {
        double[] losses = prices.losses(groups.get(largest));
        return IntStream.range(0, losses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> losses[at]))
                .allMatch(at -> {
                    List<List<Policy>> fixed = new ArrayList<>(groups);
                    fixed.set(largest, List.of(groups.get(largest).get(at)));
                    return search(fixed);
                });
    }
}
