package org.spillover.core.engine;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The people who share a state and a level of every dimension but those that run along the {@link Columns}. A row
 * tracks the stretch that may hold somebody, so cells that are empty in this run cost nothing.
 */
final class Row {
    private static final double UNKNOWN = Double.NaN;
    /** A stretch this short is quicker to add up at once than to leave a total unknown. */
    private static final int SHORT = 4;
    /** Each subtraction from a total can double its rounding error, so after this many it is added up afresh. */
    private static final int MOST_SUBTRACTIONS = 8;

    final double[] people;
    final int[] address;
    /** Outside {@code from} to {@code to}, exclusive, the row is 0. */
    int from;

    int to;

    private IntFunction<String> description;
    /** Carried through the operations that treat everybody alike, so that it seldom has to be added up. */
    private double total;

    private int subtractions;

    Row(int capacity, int[] address, IntFunction<String> description) {
        this.people = new double[capacity];
        this.address = address;
        this.description = description;
    }

    /** An empty row for the same cells. */
    Row twin() {
        return new Row(people.length, address, description);
    }

    /** Empties this row, to hold some of another's people. */
    void standFor(Row other) {
        clear();
        description = other.description;
    }

    String describe(int column) {
        return description.apply(column);
    }

    boolean isEmpty() {
        return from >= to;
    }

    void clear() {
        Arrays.fill(people, from, to, 0);
        from = 0;
        to = 0;
        total = 0;
        subtractions = 0;
    }

    double total() {
        if (Double.isNaN(total)) {
            total = Loops.sum(people, from, to);
            subtractions = 0;
        }
        return total;
    }

    /** The sum of the people times the factor. */
    double weighed(Factor factor) {
        if (factor.isFlatOver(this)) {
            return total() * factor.value;
        }
        int first = Math.max(from, factor.from);
        int end = Math.min(to, factor.to);
        return factor.uniform
                ? Loops.sum(people, first, end) * factor.value
                : Loops.dot(people, factor.values, first, end);
    }

    /** Adds the people times the factor to an array, column by column. */
    void addTo(double[] target, Factor factor) {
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
    double receive(Row source, Factor share) {
        int first = Math.max(source.from, share.from);
        int end = Math.min(source.to, share.to);
        double number;
        if (end - first <= SHORT) {
            number = 0;
            for (int column = first; column < end; column++) {
                double moved = source.people[column] * share.at(column);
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
        trim();
    }

    /** Removes a share that differs by column, and returns how many that is. */
    double takeOut(Factor share) {
        double number = Loops.takeShares(people, share.values, Math.max(from, share.from), Math.min(to, share.to));
        subtract(number);
        trim();
        return number;
    }

    /** Gives a share of everybody to another row, and removes the share that leaves for any destination. */
    void passOn(double share, Row target, double leaving) {
        if (share != 0) {
            target.cover(from, to);
            target.total += total * share;
        }
        Loops.passOn(people, 1 - leaving, target.people, share, from, to);
        total *= 1 - leaving;
        if (leaving == 1) {
            to = from;
            total = 0;
        }
    }

    private void subtract(double number) {
        total = number <= total / 2 && ++subtractions <= MOST_SUBTRACTIONS ? total - number : UNKNOWN;
    }

    private void trim() {
        while (from < to && people[to - 1] == 0) {
            to--;
        }
        while (from < to && people[from] == 0) {
            from++;
        }
    }

    /** Moves everybody one column on. Those in the last column stay there. */
    void advance() {
        int last = people.length - 1;
        double staying = people[last];
        System.arraycopy(people, from, people, from + 1, Math.min(to, last) - from);
        if (from < last) {
            people[from++] = 0;
            people[last] += to > last ? staying : 0;
            to = Math.min(to + 1, people.length);
        }
    }
}
