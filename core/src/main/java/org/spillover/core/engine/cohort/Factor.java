package org.spillover.core.engine.cohort;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.spillover.core.input.Numbers;

/**
 * What the people of one row are multiplied by: a probability, or an amount for each person. It knows where it is 0
 * and whether it is one number throughout, which lets most sweeps be short or skipped.
 */
final class Factor {
    private static final double[] NONE = {};

    /** Outside {@code from} to {@code to}, exclusive, the factor is 0. */
    int from;

    int to;
    /** Whether it is {@link #value} all the way between. If not, it is {@link #values}. */
    boolean uniform = true;

    double value;
    final double[] values;
    /** Whether some of it was out of range. Those parts are 0, and an error only if somebody is there. */
    boolean faulty;
    /** Whether it is {@link #value} in every column, and sound. */
    boolean flat;

    private final int capacity;
    private final Factors.Range range;
    /** For a column, why the value there is undefined. */
    private IntFunction<String> cause = column -> "";

    private double[] given = NONE;

    Factor(int capacity, boolean canVary, Factors.Range range) {
        this.capacity = capacity;
        this.values = canVary ? new double[capacity] : NONE;
        this.range = range;
    }

    static Factor one(int capacity) {
        Factor one = new Factor(capacity, false, Factors.Range.FINITE);
        one.become(1);
        return one;
    }

    void explainWith(IntFunction<String> whyUndefined) {
        cause = whyUndefined;
    }

    void become(double number) {
        faulty = !range.admits(number);
        if (faulty) {
            given = given.length == 0 ? new double[capacity] : given;
            Arrays.fill(given, number);
        }
        value = faulty ? 0 : range.withoutRounding(number);
        uniform = true;
        from = 0;
        to = value == 0 ? 0 : capacity;
        flat = !faulty;
    }

    /** Takes stock of the first {@code length} of {@link #values}, which have just been filled. */
    void settle(int length) {
        faulty = false;
        if (!range.holds(values, length)) {
            mend(length);
        }
        int first = 0;
        int end = length;
        while (first < end && values[first] == 0) {
            first++;
        }
        while (first < end && values[end - 1] == 0) {
            end--;
        }
        from = first;
        to = end;
        value = first < end ? values[first] : 0;
        int same = first;
        while (same < end && values[same] == value) {
            same++;
        }
        uniform = same == end;
        flat = uniform && !faulty && (first == end || end - first == length);
    }

    private void mend(int length) {
        if (given.length == 0) {
            given = new double[capacity];
        }
        for (int i = 0; i < length; i++) {
            given[i] = values[i];
            boolean admitted = range.admits(values[i]);
            faulty |= !admitted;
            values[i] = admitted ? range.withoutRounding(values[i]) : 0;
        }
    }

    double at(int column) {
        if (column < from || column >= to) {
            return 0;
        }
        return uniform ? value : values[column];
    }

    /** Whether it is sound, and 0 throughout. */
    boolean isNothing() {
        return flat && value == 0;
    }

    /** Whether it may be other than 0 for somebody in the row. */
    boolean reaches(PeopleRow row) {
        return Math.max(from, row.from) < Math.min(to, row.to);
    }

    /** Whether it is one number for everybody in the row. */
    boolean isFlatOver(PeopleRow row) {
        return uniform && from <= row.from && row.to <= to;
    }

    /** Fails if somebody in the row meets a value that is out of range. */
    void check(PeopleRow row, Fault.Culprit culprit) {
        for (int column = row.from; column < row.to; column++) {
            if (row.at(column) != 0 && !range.admits(given[column])) {
                boolean undefined = Double.isNaN(given[column]);
                String why = undefined ? cause.apply(column) : "";
                String value = why.isEmpty() ? describe(given[column]) : "undefined";
                throw culprit.fault(
                        column, value + " for " + row.describe(column) + (undefined ? "" : range.rule()), why);
            }
        }
    }

    static String describe(double value) {
        if (Double.isFinite(value)) {
            return Numbers.format(value);
        }
        return Double.isNaN(value) ? "undefined (a missing entry, 0/0, or the like)" : "infinite";
    }
}
