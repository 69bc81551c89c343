package org.spillover.core.engine.cohort;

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
            PeopleRow source,
            List<Leg> legs,
            @Nullable Factor exits,
            int advancesBelow,
            Supplier<Fault.Culprit> culprit) {}

    /** Deaths and birthdays reach every row, and loops of their own save a twentieth of a run. */
    private enum Kind {
        DEATHS,
        BIRTHDAYS,
        MIXED
    }

    private static final int NO_MOVE = -1;

    private final List<Supplier<Fault.Culprit>> culprits;
    private final Factors[] amounts;
    private final HeldArrivals held;
    private final Kind kind;
    private final PeopleRow[] sources;
    private final @Nullable Factor[] exits;
    private final int[] advancesBelow;
    /** Where each row's moves end in the arrays below. */
    private final int[] ends;

    private final Move[] moves;
    private final Factor[] shares;
    private final Tallies[] earnings;
    /** The target of a {@link Move.Straight} move. */
    private final @Nullable PeopleRow[] targets;
    /** The target of a {@link Move.Absorbed} move. */
    private final @Nullable PeopleRow[] sinks;

    /** @param amounts where all the shares and exits come from */
    Departures(List<Departure> list, List<Factors> amounts, HeldArrivals held) {
        this.held = held;
        this.culprits = list.stream().map(Departure::culprit).toList();
        this.amounts = amounts.toArray(Factors[]::new);
        sources = list.stream().map(Departure::source).toArray(PeopleRow[]::new);
        exits = list.stream().map(Departure::exits).toArray(Factor[]::new);
        advancesBelow = list.stream().mapToInt(Departure::advancesBelow).toArray();
        ends = list.stream().mapToInt(departure -> departure.legs().size()).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        List<Leg> legs =
                list.stream().flatMap(departure -> departure.legs().stream()).toList();
        moves = legs.stream().map(Leg::move).toArray(Move[]::new);
        shares = legs.stream().map(Leg::share).toArray(Factor[]::new);
        earnings = Arrays.stream(moves).map(Move::tallies).toArray(Tallies[]::new);
        targets = new PeopleRow[moves.length];
        sinks = new PeopleRow[moves.length];
        for (int m = 0; m < moves.length; m++) {
            targets[m] = moves[m].way() instanceof Move.Straight straight ? straight.target() : null;
            sinks[m] = moves[m].way() instanceof Move.Absorbed absorbed ? absorbed.target() : null;
        }
        kind = kindOf(list);
    }

    private static Kind kindOf(List<Departure> list) {
        if (list.stream().anyMatch(each -> each.exits() == null || each.legs().size() > 1)) {
            return Kind.MIXED;
        }
        if (list.stream().allMatch(each -> each.legs().get(0).move().way() instanceof Move.Absorbed)) {
            return Kind.DEATHS;
        }
        return list.stream().allMatch(each -> each.advancesBelow() > 0) ? Kind.BIRTHDAYS : Kind.MIXED;
    }

    /** @param draws null to move expected shares */
    void carryOut(@Nullable ChanceDraws draws) {
        check();
        if (draws != null) {
            byChance(draws);
        } else if (kind == Kind.DEATHS) {
            deaths();
        } else if (kind == Kind.BIRTHDAYS) {
            birthdays();
        } else {
            byShares();
        }
        held.release();
    }

    /** A run that failed in mid-step may have left arrivals behind. */
    void clear() {
        held.clear();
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

    private void deaths() {
        for (int d = 0; d < sources.length; d++) {
            PeopleRow source = sources[d];
            Factor leaving = exits[d];
            if (leaving != null && leaving.reaches(source) && !tryToAbsorb(d, source, leaving)) {
                depart(d, source, leaving);
            }
        }
    }

    private void birthdays() {
        for (int d = 0; d < sources.length; d++) {
            PeopleRow source = sources[d];
            Factor leaving = exits[d];
            if (leaving != null && leaving.reaches(source) && !tryToAdvance(d, source, leaving)) {
                depart(d, source, leaving);
            }
        }
    }

    private void byShares() {
        for (int d = 0; d < sources.length; d++) {
            PeopleRow source = sources[d];
            Factor leaving = exits[d];
            if (leaving == null) {
                deliver(source, firstMove(d), ends[d]);
            } else if (leaving.reaches(source)) {
                depart(d, source, leaving);
            }
        }
    }

    /** The last branch serves any flows. The others do the same in fewer sweeps of the row. */
    private void depart(int departure, PeopleRow source, Factor leaving) {
        int first = firstMove(departure);
        int end = ends[departure];
        boolean alone = end - first == 1;
        PeopleRow target = targets[first];
        if (tryToAdvance(departure, source, leaving) || (alone && tryToAbsorb(first, source, leaving))) {
            return;
        }
        if (leaving.flat && treatAllAlike(first, end)) {
            passOn(source, first, end, leaving);
        } else if (alone
                && target != null
                && shares[first] == leaving
                && earnings[first].isEmpty()
                && source.isBarelyReachedBy(leaving)) {
            source.handOver(leaving, target);
        } else {
            source.remove(leaving, deliver(source, first, end));
        }
    }

    private boolean tryToAdvance(int departure, PeopleRow source, Factor leaving) {
        if (source.to > advancesBelow[departure] || leaving.value != 1 || !leaving.isFlatOver(source)) {
            return false;
        }
        source.advance();
        return true;
    }

    /** For a row's only move. */
    private boolean tryToAbsorb(int move, PeopleRow source, Factor leaving) {
        PeopleRow sink = sinks[move];
        if (sink == null || leaving.uniform || !earnings[move].needOnlyTotal()) {
            return false;
        }
        double number = source.takeOut(leaving);
        sink.absorb(number);
        earnings[move].addTotal(number);
        return true;
    }

    /** Whether these moves go straight to other rows, and take no notice of the column. */
    private boolean treatAllAlike(int first, int end) {
        for (int m = first; m < end; m++) {
            if (!shares[m].flat || targets[m] == null || !earnings[m].needOnlyTotal()) {
                return false;
            }
        }
        return true;
    }

    /** Holds back the last two moves that take anybody, for the sweep that removes the leavers. */
    @SuppressWarnings("NullAway") // Only straight moves come here.
    private void passOn(PeopleRow source, int first, int end, Factor leaving) {
        int earlier = NO_MOVE;
        int later = NO_MOVE;
        for (int m = first; m < end; m++) {
            if (shares[m].value == 0) {
                continue;
            }
            if (!earnings[m].isEmpty()) {
                earnings[m].addTotal(source.total() * shares[m].value);
            }
            if (earlier != NO_MOVE) {
                targets[earlier].receive(source, shares[earlier]);
            }
            earlier = later;
            later = m;
        }
        if (earlier != NO_MOVE) {
            source.passOn(shares[earlier].value, targets[earlier], shares[later].value, targets[later], leaving.value);
        } else if (later != NO_MOVE) {
            source.passOn(shares[later].value, targets[later], leaving.value);
        } else {
            source.remove(leaving, 0);
        }
    }

    /** Returns how many were delivered, or NaN if that is not known. */
    private double deliver(PeopleRow source, int first, int end) {
        double delivered = 0;
        for (int m = first; m < end; m++) {
            Factor share = shares[m];
            if (share.reaches(source)) {
                PeopleRow target = targets[m];
                delivered += target != null && earnings[m].isEmpty()
                        ? target.receive(source, share)
                        : moves[m].carryOut(source, share);
            }
        }
        return delivered;
    }

    private void byChance(ChanceDraws draws) {
        for (int d = 0; d < sources.length; d++) {
            if (!sources[d].isEmpty()) {
                draws.beginRow(exits[d] == null);
                for (int m = firstMove(d); m < ends[d]; m++) {
                    moves[m].carryOut(sources[d], shares[m], draws);
                }
            }
        }
    }
}
