package org.spillover.core.engine.rows;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All who leave one row in one step, or some rows whose people fare alike, such as the months of a long tunnel. */
final class Departure {
    private final PeopleRow first;
    private final PeopleRow[] rows;
    private final Move[] moves;
    private final @Nullable Factor exits;
    private final int advancesBelow;
    private final Supplier<Fault.Culprit> overdrawn;

    /**
     * @param exits the probability of leaving by any flow; null for entrants, whose source never runs out
     * @param advancesBelow if above 0, the one move takes each column below this to the next, as ageing does
     * @param overdrawn who is to blame if the moves take more than everybody
     */
    Departure(
            List<PeopleRow> rows,
            List<Move> moves,
            @Nullable Factor exits,
            int advancesBelow,
            Supplier<Fault.Culprit> overdrawn) {
        this.rows = rows.toArray(PeopleRow[]::new);
        this.first = rows.get(0);
        this.moves = moves.toArray(Move[]::new);
        this.exits = exits;
        this.advancesBelow = advancesBelow;
        this.overdrawn = overdrawn;
    }

    /** Moves expected shares. */
    void carryOut(WorkingRows working, int lanes) {
        if (rows.length > 1 && exits != null) {
            together(exits, working);
        } else if (first.isEmpty()) {
            return;
        } else if (exits == null) {
            deliver(first, working);
        } else if (first.to <= advancesBelow * lanes && exits.isOne()) {
            first.advance();
        } else {
            leave(exits, working);
        }
    }

    /** Holds back the last move that takes anybody, for the sweep that removes the leavers. */
    private void leave(Factor leaving, WorkingRows working) {
        Move last = null;
        for (Move move : moves) {
            if (move.share().reaches(first)) {
                move.earn(first, working);
                if (last != null) {
                    last.deliver(first, last.share());
                }
                last = move;
            }
        }
        if (last != null && last.target() != null) {
            first.passOn(last.share(), last.target(), leaving);
            return;
        }
        if (last != null) {
            last.deliver(first, last.share());
        }
        first.remove(leaving);
    }

    /** Gathers the rows in the sweeps that remove their leavers, and then makes each move once. */
    private void together(Factor leaving, WorkingRows working) {
        working.gathered.clear();
        for (PeopleRow row : rows) {
            if (!row.isEmpty()) {
                row.passOn(working.whole, working.gathered, leaving);
            }
        }
        deliver(working.gathered, working);
    }

    private void deliver(PeopleRow source, WorkingRows working) {
        for (Move move : moves) {
            if (move.share().reaches(source)) {
                move.earn(source, working);
                move.deliver(source, move.share());
            }
        }
    }

    void byChance(ChanceDraws draws, WorkingRows working) {
        for (PeopleRow row : rows) {
            if (!row.isEmpty()) {
                draws.beginRow(exits == null);
                for (Move move : moves) {
                    move.byChance(row, draws, working);
                }
            }
        }
    }

    /** Fails if anybody meets an impossible probability. */
    void checkShares() {
        for (PeopleRow row : rows) {
            for (Move move : moves) {
                move.share().check(row, move.culprit());
            }
            if (exits != null && exits.faulty && !row.isEmpty()) {
                exits.check(row, overdrawn.get());
            }
        }
    }

    /** Fails if anybody is about to earn an impossible amount. */
    void checkEarnings(WorkingRows working) {
        for (Move move : moves) {
            for (int i = 0; i < rows.length && move.earnings().isFaulty(); i++) {
                working.moving.standFor(rows[i]);
                working.moving.receive(rows[i], move.share());
                move.earnings().check(working.moving);
            }
        }
    }
}
