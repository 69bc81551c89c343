package org.spillover.core.engine.cohort;

/**
 * What becomes of the people whom a flow takes from a row: where they go and what they earn. Rows whose people fare
 * alike share one move.
 */
record Move(Way way, Tallies tallies, Fault.Culprit culprit, Bench bench) {

    /** Where the people go. */
    sealed interface Way {
        /** Returns how many that is, or NaN if it would take a sweep to find. */
        double deliver(PeopleRow source, Factor share);
    }

    /** To the same columns of one row. */
    record Straight(PeopleRow target) implements Way {
        @Override
        public double deliver(PeopleRow source, Factor share) {
            return target.receive(source, share);
        }
    }

    /** Out of the model, where only their number is kept. */
    record Absorbed(PeopleRow target) implements Way {
        @Override
        public double deliver(PeopleRow source, Factor share) {
            double number = source.weighed(share);
            target.absorb(number);
            return number;
        }
    }

    /** Wherever the flow's {@code set} leads from this address. */
    record Scattered(Scatter scatter, int[] address) implements Way {
        @Override
        public double deliver(PeopleRow source, Factor share) {
            scatter.deliver(address, source, share);
            return Double.NaN;
        }
    }

    /** What all the moves of a step share: a row to work in, and the factor 1. */
    record Bench(PeopleRow moving, Factor whole) {
        static Bench of(Columns columns) {
            return new Bench(
                    new PeopleRow(columns.capacity(), columns.nowhere(), column -> ""), Factor.one(columns.capacity()));
        }
    }

    /** Delivers a share of a row, without removing it there. Returns how many that is, or NaN if it is not known. */
    double carryOut(PeopleRow source, Factor share) {
        if (!tallies.needOnlyTotal()) {
            bench.moving().standFor(source);
            double moved = bench.moving().receive(source, share);
            finish();
            return moved;
        }
        double moved = way.deliver(source, share);
        if (!tallies.isEmpty()) {
            moved = Double.isNaN(moved) ? source.weighed(share) : moved;
            tallies.addTotal(moved);
        }
        return moved;
    }

    /** Moves whole people, whom the draws take out of the source. */
    void carryOut(PeopleRow source, Factor share, ChanceDraws draws) {
        bench.moving().standFor(source);
        draws.pick(source, share, bench.moving());
        if (!bench.moving().isEmpty()) {
            finish();
        }
    }

    private void finish() {
        way.deliver(bench.moving(), bench.whole());
        tallies.add(bench.moving());
    }
}
