package org.spillover.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One flow out of one row: delivers its share of the people and tallies what they earn. It removes nobody. */
final class Move {
    /** Where the people go. */
    sealed interface Way {}

    /** To the same columns of one row. */
    record Straight(Row target) implements Way {}

    /** Out of the model, where only their number is kept. */
    record Absorbed(Row target) implements Way {}

    /**
     * Anywhere.
     *
     * @param advancesBelow if above 0, each column below this one leads to the next of its own row, as ageing does
     */
    record Scattered(Scatter scatter, int advancesBelow) implements Way {}

    final Factor share;

    private final Way way;
    private final @Nullable Row straight;
    private final Tally[] tallies;
    private final Fault.Culprit culprit;
    private final Row moving;
    private final Factor whole;

    /** @param moving a row to work in */
    Move(Factor share, Way way, List<Tally> tallies, Fault.Culprit culprit, Row moving, Factor whole) {
        this.share = share;
        this.way = way;
        this.straight = way instanceof Straight direct ? direct.target() : null;
        this.tallies = tallies.toArray(Tally[]::new);
        this.culprit = culprit;
        this.moving = moving;
        this.whole = whole;
    }

    void check(Row source) {
        if (share.faulty) {
            share.check(source, culprit);
        }
    }

    /** Whether the move amounts to {@link Row#advance}. */
    boolean advances(Row source) {
        return way instanceof Scattered scattered
                && source.to <= scattered.advancesBelow()
                && tallies.length == 0
                && share.value == 1
                && share.isFlatOver(source);
    }

    void carryOut(Row source) {
        if (share.from < source.to && source.from < share.to && share.from < share.to) {
            carryOut(source, share);
        }
    }

    /** Moves the people in {@link #moving} that chance has picked. */
    void carryOut(Row source, Dice dice) {
        moving.clear();
        dice.pick(source, share, moving);
        if (!moving.isEmpty()) {
            deliver(moving, whole);
            for (Tally tally : tallies) {
                tally.add(moving);
            }
        }
    }

    private void carryOut(Row source, Factor part) {
        if (way instanceof Absorbed absorbed) {
            double moved = source.weighed(part);
            absorbed.target().add(0, moved);
            earn(source, part, moved);
        } else {
            deliver(source, part);
            earn(source, part, Double.NaN);
        }
    }

    private void deliver(Row source, Factor part) {
        if (straight != null) {
            straight.receive(source, part);
        } else if (way instanceof Scattered scattered) {
            scattered.scatter().deliver(source, part);
        } else {
            ((Absorbed) way).target().add(0, source.weighed(part));
        }
    }

    /** @param known the number moved, or NaN if nothing has needed it yet */
    private void earn(Row source, Factor part, double known) {
        double moved = known;
        boolean spelledOut = false;
        for (Tally tally : tallies) {
            if (tally.needsOnlyTotal(source)) {
                moved = Double.isNaN(moved) ? source.weighed(part) : moved;
                tally.addTotal(moved);
                continue;
            }
            if (!spelledOut) {
                moving.clear();
                moving.receive(source, part);
                spelledOut = true;
            }
            tally.add(moving);
        }
    }
}
