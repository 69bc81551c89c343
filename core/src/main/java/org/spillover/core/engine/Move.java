package org.spillover.core.engine;

import org.jspecify.annotations.Nullable;

/** One flow out of one row: delivers its share of the people and tallies what they earn. It removes nobody. */
final class Move {
    /** Where the people go. */
    sealed interface Way {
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
            take(source.weighed(share));
        }

        double take(double people) {
            target.add(0, people);
            return people;
        }
    }

    /** Wherever the flow's {@code set} leads from this address. */
    record Scattered(Scatter scatter, int[] address) implements Way {
        @Override
        public void deliver(Row source, Factor share) {
            scatter.deliver(address, source, share);
        }
    }

    /** What all the moves of a step share: a row to work in, and the factor 1. */
    record Bench(Row moving, Factor whole) {
        static Bench of(Columns columns) {
            return new Bench(
                    new Row(columns.capacity(), columns.nowhere(), column -> ""), Factor.one(columns.capacity()));
        }
    }

    private final Factor share;
    private final Way way;
    private final Tally[] tallies;
    private final Fault.Culprit culprit;
    private final Bench bench;

    Move(Factor share, Way way, Tally[] tallies, Fault.Culprit culprit, Bench bench) {
        this.share = share;
        this.way = way;
        this.tallies = tallies;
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

    /** Returns how many moved, or NaN if that is not known. */
    double carryOut(Row source) {
        for (Tally tally : tallies) {
            if (!tally.needsOnlyTotal()) {
                bench.moving().standFor(source);
                double moved = bench.moving().receive(source, share);
                finish();
                return moved;
            }
        }
        if (way instanceof Absorbed absorbed) {
            return earn(absorbed.take(source.weighed(share)));
        }
        way.deliver(source, share);
        return tallies.length == 0 ? Double.NaN : earn(source.weighed(share));
    }

    private double earn(double moved) {
        for (Tally tally : tallies) {
            tally.addTotal(moved);
        }
        return moved;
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
