package org.spillover.core.engine.rows;

import java.util.List;

/** Tallies that are taken of the same people. */
final class Tallies {
    static final Tallies NONE = new Tallies(List.of());

    private final Tally[] tallies;
    private final boolean needColumns;

    Tallies(List<Tally> list) {
        tallies = list.toArray(Tally[]::new);
        needColumns = list.stream().anyMatch(Tally::needsColumns);
    }

    boolean isEmpty() {
        return tallies.length == 0;
    }

    boolean needColumns() {
        return needColumns;
    }

    boolean isFaulty() {
        boolean faulty = false;
        for (Tally tally : tallies) {
            faulty |= tally.weight.faulty;
        }
        return faulty;
    }

    void check(PeopleRow row) {
        for (Tally tally : tallies) {
            tally.check(row);
        }
    }

    void add(double[] totals) {
        for (Tally tally : tallies) {
            tally.add(totals);
        }
    }

    void add(PeopleRow row, PeopleRow spare) {
        for (Tally tally : tallies) {
            tally.add(row, spare);
        }
    }
}
