package org.spillover.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that leaves one row in one step. */
final class Departure {
    /** The probability of leaving by any flow. */
    record Exits(Factor share, Fault.Culprit culprit) {}

    private final Row source;
    private final Move[] moves;
    /** Null for entrants, whose source never runs out. */
    private final @Nullable Exits exits;

    Departure(Row source, List<Move> moves, @Nullable Exits exits) {
        this.source = source;
        this.moves = moves.toArray(Move[]::new);
        this.exits = exits;
    }

    void byShares() {
        if (source.isEmpty()) {
            return;
        }
        check();
        if (moves.length == 1 && moves[0].advances(source)) {
            source.advance();
            return;
        }
        for (Move move : moves) {
            move.carryOut(source);
        }
        if (exits != null) {
            source.remove(exits.share());
        }
    }

    void byChance(Dice dice) {
        if (source.isEmpty()) {
            return;
        }
        check();
        dice.beginRow(exits == null);
        for (Move move : moves) {
            move.carryOut(source, dice);
        }
    }

    private void check() {
        for (Move move : moves) {
            move.check(source);
        }
        if (exits != null && exits.share().faulty) {
            exits.share().check(source, exits.culprit());
        }
    }
}
