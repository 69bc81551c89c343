package org.spillover.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Everybody who moves in one step, row by row. There are thousands of short moves, so what they need is packed into
 * parallel arrays: visiting an object for each costs more in cache misses than all the model's arithmetic.
 */
final class Departures {
    /** One flow out of one row. */
    record Leg(Factor share, Move move) {}

    /**
     * All that leaves one row.
     *
     * @param exits the probability of leaving by any flow; null for entrants, whose source never runs out
     * @param advancesBelow if above 0, the row's one move takes each column below this to the next, as ageing does
     */
    record Departure(
            Row source, List<Leg> legs, @Nullable Factor exits, int advancesBelow, Supplier<Fault.Culprit> culprit) {}

    private final List<Supplier<Fault.Culprit>> culprits;
    private final Factors[] amounts;
    private final Waiting waiting;
    private final Row[] sources;
    private final @Nullable Factor[] exits;
    private final int[] advancesBelow;
    /** Where each row's moves end in the arrays below. */
    private final int[] ends;

    private final Move[] moves;
    private final Factor[] shares;
    private final @Nullable Row[] plainTargets;

    /** @param amounts where all the shares and exits come from */
    Departures(List<Departure> list, List<Factors> amounts, Waiting waiting) {
        this.waiting = waiting;
        this.culprits = list.stream().map(Departure::culprit).toList();
        this.amounts = amounts.toArray(Factors[]::new);
        sources = list.stream().map(Departure::source).toArray(Row[]::new);
        exits = list.stream().map(Departure::exits).toArray(Factor[]::new);
        advancesBelow = list.stream().mapToInt(Departure::advancesBelow).toArray();
        ends = list.stream().mapToInt(departure -> departure.legs().size()).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        List<Leg> legs =
                list.stream().flatMap(departure -> departure.legs().stream()).toList();
        moves = legs.stream().map(Leg::move).toArray(Move[]::new);
        shares = legs.stream().map(Leg::share).toArray(Factor[]::new);
        plainTargets = Arrays.stream(moves).map(Move::plainTarget).toArray(Row[]::new);
    }

    /** @param dice null to move expected shares */
    void carryOut(@Nullable Dice dice) {
        check();
        if (dice == null) {
            byShares();
        } else {
            byChance(dice);
        }
        waiting.release();
    }

    /** A run that failed in mid-step may have left arrivals behind. */
    void clear() {
        waiting.clear();
    }

    /** Fails if anybody meets an impossible probability. */
    private void check() {
        boolean suspect = false;
        for (Factors amount : amounts) {
            suspect |= amount.isFaulty();
        }
        for (int d = 0; suspect && d < sources.length; d++) {
            for (int m = firstMove(d); m < ends[d]; m++) {
                if (shares[m].faulty) {
                    shares[m].check(sources[d], moves[m].culprit());
                }
            }
            Factor leaving = exits[d];
            if (leaving != null && leaving.faulty && !sources[d].isEmpty()) {
                leaving.check(sources[d], culprits.get(d).get());
            }
        }
    }

    private int firstMove(int departure) {
        return departure == 0 ? 0 : ends[departure - 1];
    }

    private void byShares() {
        for (int d = 0; d < sources.length; d++) {
            Row source = sources[d];
            Factor leaving = exits[d];
            if (leaving == null) {
                deliver(source, firstMove(d), ends[d]);
            } else if (leaving.reaches(source)) {
                depart(d, source, leaving);
            }
        }
    }

    /** Where it can, takes people out in the same sweep that delivers the last of them. */
    private void depart(int departure, Row source, Factor leaving) {
        int first = firstMove(departure);
        int last = ends[departure] - 1;
        Row target = plainTargets[last];
        if (target != null && leaving.flat && shares[last].flat) {
            deliver(source, first, last);
            source.passOn(shares[last].value, target, leaving.value);
        } else if (source.to <= advancesBelow[departure] && leaving.value == 1 && leaving.isFlatOver(source)) {
            source.advance();
        } else if (first == last && !leaving.uniform && moves[last].needsOnlyNumber()) {
            moves[last].absorb(source.takeOut(leaving));
        } else {
            source.remove(leaving, deliver(source, first, last + 1));
        }
    }

    /** Returns how many were delivered, or NaN if that is not known. */
    private double deliver(Row source, int first, int end) {
        double delivered = 0;
        for (int m = first; m < end; m++) {
            Factor share = shares[m];
            if (share.reaches(source)) {
                Row target = plainTargets[m];
                delivered += target != null ? target.receive(source, share) : moves[m].carryOut(source, share);
            }
        }
        return delivered;
    }

    private void byChance(Dice dice) {
        for (int d = 0; d < sources.length; d++) {
            if (!sources[d].isEmpty()) {
                dice.beginRow(exits[d] == null);
                for (int m = firstMove(d); m < ends[d]; m++) {
                    moves[m].carryOut(sources[d], shares[m], dice);
                }
            }
        }
    }
}
