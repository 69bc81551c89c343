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
 * the least losses, and an {@link Enumeration} checks its answer on ever longer shortlists, until no policy left out
 * could better it. ojAlgo alone takes too long over that proof: see docs/performance.md.
 */
final class Knapsack {
    /** Both count the policies beyond one for each group. */
    private static final int FIRST_SHORTLIST = 24;

    private static final int LONGEST_SHORTLIST = 4000;

    private final List<List<Policy>> groups;
    private final Allowance allowance;
    private final List<Mix> excluded;

    /**
     * @param groups each in order of gain, and then of preference
     * @param excluded mixes that may not be the answer
     */
    Knapsack(List<List<Policy>> groups, Allowance allowance, List<Mix> excluded) {
        this.groups = groups;
        this.allowance = allowance;
        this.excluded = excluded;
    }

    /**
     * @param steps how many a shortlist may take. Past that, the answer is the best mix found, with its gap.
     * @return empty if no mix fits
     */
    Optional<Mix> solve(int steps) {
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
        double[][] losses = groups.stream().map(prices::losses).toArray(double[][]::new);
        double[] rising =
                Arrays.stream(losses).flatMapToDouble(Arrays::stream).sorted().toArray();
        if (prices.bound() < Policy.belowAny(groups)) {
            return Optional.empty();
        }
        Optional<Mix> best = Optional.empty();
        double searchedUpTo = 0;
        for (int extra = FIRST_SHORTLIST; ; extra += extra / 2) {
            int listed = groups.size() + extra;
            double loss = Math.min(
                    shortfall(best, prices), listed < rising.length ? rising[listed - 1] : Double.POSITIVE_INFINITY);
            List<List<Policy>> shortlist = shortlist(losses, loss);
            if (shortlist.stream().mapToInt(List::size).sum() > groups.size() + LONGEST_SHORTLIST) {
                break;
            }
            if (extra == FIRST_SHORTLIST) {
                best = IntegerProgramme.solve(shortlist, prices, allowance).filter(this::isAllowed);
            }
            Enumeration search = new Enumeration(shortlist, prices.neighbours(shortlist, allowance), this::isAllowed);
            boolean finished = search.improveOn(best, steps);
            best = search.best();
            if (!finished) {
                break;
            }
            if (loss >= shortfall(best, prices)) {
                return best;
            }
            searchedUpTo = loss;
        }
        Mix found = best.or(this::spendingNothing).orElseThrow(Undecided::new);
        return Optional.of(new Mix(found.policies(), Math.max(0, prices.bound() - searchedUpTo - found.gain())));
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

    private List<List<Policy>> shortlist(double[][] losses, double most) {
        return IntStream.range(0, groups.size())
                .mapToObj(group -> withoutNeedless(IntStream.range(0, losses[group].length)
                        .filter(index -> losses[group][index] <= most)
                        .mapToObj(groups.get(group)::get)
                        .toList()))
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
