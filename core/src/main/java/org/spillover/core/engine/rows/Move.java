package org.spillover.core.engine.rows;

import org.jspecify.annotations.Nullable;

/**
 * One flow out of one row: the share that it takes, where they go and what they earn.
 *
 * @param target the row that takes them in the same columns; null if they are scattered
 * @param earnedOnArrival whether the target holds them for {@link HeldArrivals}, which tallies them with others
 */
record Move(
        Factor share,
        @Nullable PeopleRow target,
        @Nullable Scatter scatter,
        Tallies earnings,
        boolean earnedOnArrival,
        Fault.Culprit culprit) {

    /** Tallies what the share of a row earns. */
    void earn(PeopleRow source, WorkingRows working) {
        if (earnedOnArrival || earnings.isEmpty()) {
            return;
        }
        if (share.byColumn || earnings.needColumns()) {
            working.moving.clear();
            working.moving.receive(source, share);
            earnings.add(working.moving, working.spare);
        } else {
            earnings.add(working.taken(source, share));
        }
    }

    /** Delivers a share of a row, without removing it there. */
    void deliver(PeopleRow source, Factor taken) {
        if (target != null) {
            target.receive(source, taken);
        } else if (scatter != null) {
            scatter.deliver(source, taken);
        }
    }

    /** Moves whole people, whom the draws take out of the source. */
    void byChance(PeopleRow source, ChanceDraws draws, WorkingRows working) {
        PeopleRow moving = working.moving;
        moving.standFor(source);
        draws.pick(source, share, moving);
        if (!moving.isEmpty()) {
            deliver(moving, working.whole);
            earnings.check(moving);
            if (!earnedOnArrival) {
                earnings.add(moving, working.spare);
            }
        }
    }
}
