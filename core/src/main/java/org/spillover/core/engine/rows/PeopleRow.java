package org.spillover.core.engine.rows;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.spillover.core.engine.terms.Lanes;

/**
 * The people who share a state and a level of every dimension but those that run along the {@link Columns}, in each
 * run of a batch. A row tracks the columns that may hold somebody, so those that are empty cost nothing.
 *
 * <p>Which columns those are, and whether a factor is uniform, depends on the whole batch. So every short cut here
 * gives the very bits that the long way would.
 */
final class PeopleRow {
    /** One run's people, from a column on. */
    record Kept(int firstColumn, double[] people) {}

    private static final double[] NOBODY_YET = {};

    final int[] address;
    /** Outside the spots {@code from} to {@code to}, exclusive, the row is 0. Both lie between columns. */
    int from;

    int to;

    private final Columns columns;
    private final Lanes lanes;
    private final boolean single;
    private double[] people = NOBODY_YET;
    private double[] totals;
    private boolean summed;
    private IntFunction<String> description;

    PeopleRow(Columns columns, int[] address, IntFunction<String> description) {
        this.columns = columns;
        this.lanes = columns.lanes();
        this.single = columns.isSingle();
        this.totals = single ? NOBODY_YET : new double[lanes.capacity()];
        this.address = address;
        this.description = description;
    }

    /** A row to work in, which is no part of the population. */
    static PeopleRow spare(Columns columns) {
        return new PeopleRow(columns, columns.nowhere(), spot -> "");
    }

    /** An empty row for the same cells. */
    PeopleRow twin() {
        return new PeopleRow(columns, address, description);
    }

    /** Empties this row, to hold some of another's people. */
    void standFor(PeopleRow other) {
        clear();
        description = other.description;
    }

    String describe(int spot) {
        return description.apply(spot);
    }

    boolean isEmpty() {
        return from >= to;
    }

    /** For a spot from {@code from} to {@code to}. */
    double at(int spot) {
        return people[spot];
    }

    void clear() {
        if (!isEmpty()) {
            Arrays.fill(people, from, to, 0);
        }
        from = 0;
        to = 0;
    }

    Kept firstLane() {
        int width = lanes.inUse();
        double[] kept = new double[isEmpty() ? 0 : (to - from) / width];
        Arrays.setAll(kept, column -> people[from + column * width]);
        return new Kept(from / width, kept);
    }

    /** Gives every lane these people, in place of its own. */
    void become(Kept kept) {
        clear();
        int width = lanes.inUse();
        int first = kept.firstColumn() * width;
        int end = first + kept.people().length * width;
        if (first < end) {
            double[] own = covering(first, end);
            for (int column = 0; column < kept.people().length; column++) {
                Arrays.fill(own, first + column * width, first + (column + 1) * width, kept.people()[column]);
            }
        }
    }

    /** The people in each lane of a row that is not empty. Not to be changed. */
    double[] totals() {
        if (single) {
            return people;
        }
        if (!summed) {
            Loops.sum(people, from, to, lanes.inUse(), totals);
            summed = true;
        }
        return totals;
    }

    /** Takes in a share of another row's people, without removing them there. */
    void receive(PeopleRow source, Factor share) {
        int first = Math.max(source.from, share.from);
        int end = Math.min(source.to, share.to);
        if (first < end) {
            share.addProducts(covering(first, end), source.people, first, end);
        }
    }

    /** The same for some of the source's spots, whose people arrive {@code shift} spots further on. */
    void receive(PeopleRow source, Factor share, int first, int end, int shift) {
        double[] own = coveringSpots(first + shift, end + shift);
        double[] theirs = source.people;
        if (share.uniform) {
            double part = share.value;
            for (int spot = first; spot < end; spot++) {
                own[spot + shift] += theirs[spot] * part;
            }
        } else {
            for (int spot = first; spot < end; spot++) {
                own[spot + shift] += theirs[spot] * share.values[spot];
            }
        }
    }

    void add(int spot, double number) {
        coveringSpots(spot, spot + 1)[spot] += number;
    }

    private double[] coveringSpots(int first, int end) {
        int width = lanes.inUse();
        return single ? covering(0, width) : covering(first & -width, (end + width - 1) & -width);
    }

    /** The people, ready to be added to in some whole columns. */
    private double[] covering(int first, int end) {
        if (isEmpty()) {
            people = people.length == 0 ? columns.newRow() : people;
            from = first;
            to = end;
        } else {
            from = Math.min(from, first);
            to = Math.max(to, end);
        }
        summed = false;
        return people;
    }

    void remove(Factor leaving) {
        int first = Math.max(from, leaving.from);
        int end = Math.min(to, leaving.to);
        if (first >= end) {
            return;
        }
        if (leaving.uniform) {
            Loops.scale(people, 1 - leaving.value, first, end);
        } else {
            Loops.removeShares(people, leaving.values, first, end);
        }
        afterRemoving(leaving);
    }

    /** In one sweep, gives a share that reaches this row to another, and removes all who leave for anywhere. */
    void passOn(Factor share, PeopleRow target, Factor leaving) {
        if (share.isOne() && leaving.isOne() && target.isEmpty()) {
            target.swapWith(this);
            return;
        }
        int first = Math.max(from, share.from);
        int end = Math.min(to, share.to);
        if (share.uniform && leaving.uniform) {
            Loops.passOn(people, leaving.value, target.covering(first, end), share.value, first, end);
        } else if (share.uniform) {
            Loops.passOn(people, leaving.values, target.covering(first, end), share.value, first, end);
        } else if (!leaving.uniform && first <= Math.max(from, leaving.from) && Math.min(to, leaving.to) <= end) {
            Loops.passOn(people, leaving.values, target.covering(first, end), share.values, first, end);
        } else {
            target.receive(this, share);
            remove(leaving);
            return;
        }
        afterRemoving(leaving);
    }

    /** For an empty row: takes over the other's people without copying them. */
    private void swapWith(PeopleRow source) {
        double[] nobody = people;
        double[] noTotals = totals;
        people = source.people;
        totals = source.totals;
        summed = source.summed;
        from = source.from;
        to = source.to;
        source.people = nobody;
        source.totals = noTotals;
        source.from = 0;
        source.to = 0;
    }

    /** Drops the columns at either end that have been emptied. */
    private void afterRemoving(Factor leaving) {
        summed = false;
        if (!leaving.uniform) {
            to = Loops.endOfNonZero(people, from, to, lanes.inUse());
            from = Loops.startOfNonZero(people, from, to, lanes.inUse());
        } else if (leaving.value == 1) {
            to = from;
        }
    }

    /** Moves everybody one column on. Those in the last column stay there. */
    void advance() {
        int width = lanes.inUse();
        int last = columns.spots() - width;
        if (from >= last) {
            return;
        }
        for (int spot = last; spot < to; spot++) {
            people[spot - width] += people[spot];
        }
        int end = Math.min(to, last);
        System.arraycopy(people, from, people, from + width, end - from);
        Arrays.fill(people, from, from + width, 0);
        from += width;
        to = end + width;
        summed = false;
    }
}
