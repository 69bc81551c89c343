package org.spillover.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One flow out of one row: delivers its share of the people and tallies what they earn. It removes nobody. */
final class Move {
    /** Where the people go. */
    sealed interface Way permits Straight, Absorbed, Scatter {
        void deliver(Row source, Factor share);
    }

    /** To the same columns of one row. */
    record Straight(Row target) implements Way {
        @Override
        public void deliver(Row source, Factor share) {
            target.receive(source, share);
        }
    }

    /** Out of the model, where only their number is kept. */
    record Absorbed(Row target) implements Way {
        @Override
        public void deliver(Row source, Factor share) {
            target.add(0, source.weighed(share));
        }
    }

    /** What all the moves of a step share: a row to work in, and the factor 1. */
    record Bench(Row moving, Factor whole) {}

    private final Factor share;
    private final Way way;
    private final Tally[] tallies;
    private final Fault.Culprit culprit;
    private final Bench bench;

    Move(Factor share, Way way, List<Tally> tallies, Fault.Culprit culprit, Bench bench) {
        this.share = share;
        this.way = way;
        this.tallies = tallies.toArray(Tally[]::new);
        this.culprit = culprit;
        this.bench = bench;
    }

    Factor share() {
        return share;
    }

    /** The target, if all there is to the move is that it receives the share. */
    @Nullable
    Row plainTarget() {
        return tallies.length == 0 && way instanceof Straight straight ? straight.target() : null;
    }

    void check(Row source) {
        if (share.faulty) {
            share.check(source, culprit);
        }
    }

    void carryOut(Row source) {
        boolean numberIsEnough = true;
        for (Tally tally : tallies) {
            numberIsEnough &= tally.needsOnlyTotal();
        }
        if (!numberIsEnough) {
            bench.moving().standFor(source);
            bench.moving().receive(source, share);
            finish();
            return;
        }
        boolean absorbed = way instanceof Absorbed;
        double moved = absorbed || tallies.length > 0 ? source.weighed(share) : 0;
        if (absorbed) {
            ((Absorbed) way).target().add(0, moved);
        } else {
            way.deliver(source, share);
        }
        for (Tally tally : tallies) {
            tally.addTotal(moved);
        }
    }

    /** Moves whole people, whom the dice take out of the source. */
    void carryOut(Row source, Dice dice) {
        bench.moving().standFor(source);
        dice.pick(source, share, bench.moving());
        if (!bench.moving().isEmpty()) {
            finish();
        }
    }

    private void finish() {
        way.deliver(bench.moving(), bench.whole());
        for (Tally tally : tallies) {
            tally.add(bench.moving());
        }
    }
}
