package org.spillover.core.analysis.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses one policy from each group, for the most gain within an allowance.
 *
 * <p>Few of ten thousand policies can matter. At {@link Prices} for the budgets, each has a loss against the best buy of
 * its group, and a mix gains no more than a known bound less the losses of its policies. So ojAlgo solves for those with
 * the least losses, and {@link Branching} checks its answer on ever longer shortlists, until no policy left out
 * could better it. ojAlgo alone takes too long over that proof: see docs/operations/performance.md.
 */
final class Knapsack {
    private static final int FIRST_SHORTLIST = 24;

    private static final int LONGEST_SHORTLIST = 10_000;
    private static final int MOST_OPEN_GROUPS = 3000;
    private static final long PATIENCE = 200_000;

    private final List<List<Policy>> groups;
    private final Allowance allowance;
    private final List<Mix> excluded;

    /**
     * @param groups each in order of gain, and then of preference
     * @param excluded mixes that may not be the answer
     */
    Knapsack(List<List<Policy>> groups, Allowance allowance, List<Mix> excluded) {
        this.groups = allowance.affordable(groups);
        this.allowance = allowance;
        this.excluded = excluded;
    }

    /**
     * @param steps how many the search may take. Past that, the answer is the best mix found, with its gap.
     * @return empty if no mix fits
     */
    Optional<Mix> solve(int steps) {
        if (groups.stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        if (groups.size() == 1) {
            return groups.get(0).stream()
                    .map(policy -> new Mix(List.of(policy), 0))
                    .filter(this::isAllowed)
                    .findFirst();
        }
        Mix dearest = new Mix(groups.stream().map(group -> group.get(0)).toList(), 0);
        return isAllowed(dearest) ? Optional.of(dearest) : search(steps);
    }

    private boolean isAllowed(Mix mix) {
        return allowance.fits(mix.spent())
                && excluded.stream().noneMatch(other -> other.policies().equals(mix.policies()));
    }

    private Optional<Mix> search(long steps) {
        Prices prices = Prices.of(groups, allowance);
        if (prices.bound() < Policy.belowAny(groups)) {
            return Optional.empty();
        }
        double[] rising = groups.stream()
                .flatMapToDouble(group -> Arrays.stream(prices.losses(group)))
                .sorted()
                .toArray();
        Optional<Mix> first =
                IntegerProgramme.solve(shortlist(prices, lossOf(FIRST_SHORTLIST, rising)), prices, allowance);
        Branching search = new Branching(allowance, this::isAllowed, first.filter(this::isAllowed), steps, PATIENCE);
        double searchedUpTo = 0;
        for (int extra = FIRST_SHORTLIST; ; extra *= 2) {
            double loss = Math.min(shortfall(search.best(), prices), lossOf(extra, rising));
            List<List<Policy>> shortlist = shortlist(prices, loss);
            if (!isSmallEnough(shortlist) || !search.search(shortlist)) {
                Mix found = search.best().or(this::spendingNothing).orElseThrow(Undecided::new);
                return Optional.of(
                        new Mix(found.policies(), Math.max(0, prices.bound() - searchedUpTo - found.gain())));
            }
            if (loss >= shortfall(search.best(), prices)) {
                return search.best();
            }
            searchedUpTo = loss;
        }
    }

    /** The loss that admits so many policies beyond one for each group. */
    private double lossOf(int extra, double[] rising) {
        int listed = groups.size() + extra;
        return listed < rising.length ? rising[listed - 1] : Double.POSITIVE_INFINITY;
    }

    /** A search holds many losses for each policy, and goes a call deeper for each group with a choice. */
    private static boolean isSmallEnough(List<List<Policy>> shortlist) {
        return shortlist.stream().mapToInt(List::size).sum() <= shortlist.size() + LONGEST_SHORTLIST
                && shortlist.stream().filter(group -> group.size() > 1).count() <= MOST_OPEN_GROUPS;
    }

    private Optional<Mix> spendingNothing() {
        List<Policy> free = groups.stream()
                .flatMap(group -> group.stream()
                        .filter(policy -> Arrays.stream(policy.spent()).allMatch(spent -> spent <= 0))
                        .limit(1))
                .toList();
        return Optional.of(new Mix(free, 0)).filter(mix -> free.size() == groups.size() && isAllowed(mix));
    }

    private static double shortfall(Optional<Mix> best, Prices prices) {
        return best.map(mix -> Math.max(0, prices.bound() - mix.gain())).orElse(Double.POSITIVE_INFINITY);
    }

    private List<List<Policy>> shortlist(Prices prices, double loss) {
        return groups.stream()
                .map(group -> withoutNeedless(prices.losingAtMost(loss, group)))
                .toList();
    }

    /** Leaves out a policy if a preferred one spends no more. A runner-up may need it, unless the two are the same. */
    private List<Policy> withoutNeedless(List<Policy> group) {
        List<Policy> kept = new ArrayList<>();
        for (Policy policy : group) {
            if (kept.stream()
                    .noneMatch(other -> spendsNoMore(other, policy)
                            && (excluded.isEmpty()
                                    || (other.gain() == policy.gain() && spendsNoMore(policy, other))))) {
                kept.add(policy);
            }
        }
        return kept;
    }

    private boolean spendsNoMore(Policy one, Policy other) {
        return IntStream.range(0, allowance.lines())
                .allMatch(line -> Double.isInfinite(allowance.limit(line)) || one.spent()[line] <= other.spent()[line]);
    }

    /** The search ran out of steps before it found a mix that fits, or that none does. */
    static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
