package org.spillover.core.engine.cohort;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The people who share a state and a level of every dimension but those that run along the {@link Columns}. A row
 * tracks the stretch that may hold somebody, so cells that are empty in this run cost nothing.
 */
final class PeopleRow {
    private static final double UNKNOWN = Double.NaN;
    /** A stretch this short is quicker to go through at once than to set a loop up for, or to leave a total unknown. */
    private static final int SHORT = 4;
    /** Each subtraction from a total can double its rounding error, so after this many it is added up afresh. */
    private static final int MOST_SUBTRACTIONS = 8;

    final int[] address;
    /** Outside {@code from} to {@code to}, exclusive, the row is 0. */
    int from;

    int to;

    private final double[] people;
    /** 1 while everybody is stored a column before their own. See {@link #advance}. */
    private int lag;

    private IntFunction<String> description;
    /** Carried through the operations that treat everybody alike, so that it seldom has to be added up. */
    private double total;

    private int subtractions;

    PeopleRow(int capacity, int[] address, IntFunction<String> description) {
        this.people = new double[capacity];
        this.address = address;
        this.description = description;
    }

    /** An empty row for the same cells. */
    PeopleRow twin() {
        return new PeopleRow(people.length, address, description);
    }

    /** Empties this row, to hold some of another's people. */
    void standFor(PeopleRow other) {
        clear();
        description = other.description;
    }

    String describe(int column) {
        return description.apply(column);
    }

    boolean isEmpty() {
        return from >= to;
    }

    /** For a column from {@code from} to {@code to}. */
    double at(int column) {
        return people[column - lag];
    }

    void clear() {
        Arrays.fill(people, from - lag, to - lag, 0);
        lag = 0;
        from = 0;
        to = 0;
        total = 0;
        subtractions = 0;
    }

    double total() {
        if (Double.isNaN(total)) {
            total = Loops.sum(people, from - lag, to - lag);
            subtractions = 0;
        }
        return total;
    }

    /** The sum of the people times the factor. */
    double weighed(Factor factor) {
        if (factor.isFlatOver(this)) {
            return total() * factor.value;
        }
        catchUp();
        int first = Math.max(from, factor.from);
        int end = Math.min(to, factor.to);
        return factor.uniform
                ? Loops.sum(people, first, end) * factor.value
                : Loops.dot(people, factor.values, first, end);
    }

    /** Adds the people times the factor to an array, column by column. */
    void addTo(double[] target, Factor factor) {
        catchUp();
        int first = Math.max(from, factor.from);
        int end = Math.min(to, factor.to);
        if (factor.uniform) {
            Loops.addScaled(target, people, factor.value, first, end);
        } else {
            Loops.addProduct(target, people, factor.values, first, end);
        }
    }

    /**
     * Takes in a share of another row's people, without removing them there.
     *
     * @return their number, or NaN if it would take a sweep to find
     */
    double receive(PeopleRow source, Factor share) {
        catchUp();
        int first = Math.max(source.from, share.from);
        int end = Math.min(source.to, share.to);
        double number;
        if (end - first <= SHORT) {
            number = 0;
            for (int column = first; column < end; column++) {
                double moved = source.at(column) * share.at(column);
                people[column] += moved;
                number += moved;
            }
        } else {
            source.addTo(people, share);
            number = share.isFlatOver(source) ? source.total * share.value : UNKNOWN;
        }
        cover(first, end);
        total += number;
        return number;
    }

    void add(int column, double number) {
        catchUp();
        people[column] += number;
        cover(column, column + 1);
        total = UNKNOWN;
    }

    /** For a row of people who have left the model, which keeps only their number. */
    void absorb(double number) {
        people[0] += number;
        total = people[0];
        to = 1;
    }

    private void cover(int first, int end) {
        if (isEmpty()) {
            from = first;
            to = end;
        } else {
            from = Math.min(from, first);
            to = Math.max(to, end);
        }
    }

    /** @param number how many that is, or NaN if it is not known */
    void remove(Factor share, double number) {
        catchUp();
        int first = Math.max(from, share.from);
        int end = Math.min(to, share.to);
        if (share.isFlatOver(this)) {
            total *= 1 - share.value;
        } else {
            subtract(number);
        }
        if (share.uniform) {
            Loops.scale(people, 1 - share.value, first, end);
        } else {
            Loops.removeShares(people, share.values, first, end);
        }
        trim(first, end);
    }

    /** Removes a share that differs by column, and returns how many that is. */
    double takeOut(Factor share) {
        double number = Loops.takeShares(people, lag, share.values, from, to);
        caughtUp();
        subtract(number);
        trim(from, to);
        return number;
    }

    /** Whether the share reaches few enough columns for {@link #handOver}. */
    boolean isBarelyReachedBy(Factor share) {
        return Math.min(to, share.to) - Math.max(from, share.from) <= SHORT;
    }

    /** Moves a share of a few columns to another row, and leaves the rest of both untouched. */
    void handOver(Factor share, PeopleRow target) {
        int first = Math.max(from, share.from);
        int end = Math.min(to, share.to);
        if (first == 0) {
            target.catchUp();
        }
        double number = 0;
        for (int column = first; column < end; column++) {
            double part = share.at(column);
            double moved = at(column) * part;
            people[column - lag] *= 1 - part;
            target.people[column - target.lag] += moved;
            number += moved;
        }
        target.cover(first, end);
        target.total += number;
        subtract(number);
        trim(first, end);
    }

    /** Gives a share of everybody to another row, and removes the share that leaves for any destination. */
    void passOn(double share, PeopleRow target, double leaving) {
        catchUp();
        Loops.passOn(people, 1 - leaving, target.expecting(this, share), share, sweepStart(), to);
        keep(1 - leaving);
    }

    /** The same for two rows, in one sweep. */
    void passOn(double share, PeopleRow target, double otherShare, PeopleRow other, double leaving) {
        catchUp();
        double[] first = target.expecting(this, share);
        double[] second = other.expecting(this, otherShare);
        Loops.passOn(people, 1 - leaving, first, share, second, otherShare, sweepStart(), to);
        keep(1 - leaving);
    }

    /** Counts in a share of all another row's people, and returns the array that they must be added to. */
    private double[] expecting(PeopleRow source, double share) {
        catchUp();
        cover(source.from, source.to);
        total += source.total * share;
        return people;
    }

    private void keep(double share) {
        total *= share;
        if (share == 0) {
            to = from;
            total = 0;
        }
    }

    /** Sweeping some empty cells costs less than a loop whose length changes each cycle, which is mispredicted. */
    private int sweepStart() {
        return from <= to / 2 ? 0 : from;
    }

    private void subtract(double number) {
        total = number <= total / 2 && ++subtractions <= MOST_SUBTRACTIONS ? total - number : UNKNOWN;
    }

    /** Drops the empty ends of the stretch, after people have left the columns from {@code first} to {@code end}. */
    private void trim(int first, int end) {
        if (end == to) {
            while (from < to && at(to - 1) == 0) {
                to--;
            }
        }
        if (first == from) {
            while (from < to && at(from) == 0) {
                from++;
            }
        }
    }

    /**
     * Moves everybody one column on. Those in the last column stay there. The copying is put off until a sweep needs it,
     * because {@link #takeOut} does it for nothing, and deaths usually follow a birthday.
     */
    void advance() {
        catchUp();
        int last = people.length - 1;
        if (from == last) {
            return;
        }
        if (to > last) {
            people[last - 1] += people[last];
            people[last] = 0;
        } else {
            to++;
        }
        from++;
        lag = 1;
    }

    private void catchUp() {
        if (lag != 0) {
            System.arraycopy(people, from - 1, people, from, to - from);
            caughtUp();
        }
    }

    private void caughtUp() {
        if (lag != 0) {
            people[from - 1] = 0;
            lag = 0;
        }
    }
}
