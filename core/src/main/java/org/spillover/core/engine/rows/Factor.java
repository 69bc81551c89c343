package org.spillover.core.engine.rows;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.input.Numbers;

/**
 * What the people of one row are multiplied by: a probability, or an amount for each person. It knows where it is 0
 * and whether it is one number throughout, which lets most sweeps be short or skipped.
 */
final class Factor {
    private static final double[] NONE = {};

    /** Whether it can differ between columns in any run. The fields below tell of the current batch alone. */
    final boolean byColumn;
    /** Outside the spots {@code from} to {@code to}, exclusive, the factor is 0. */
    int from;

    int to;
    /** Whether it is {@link #value} in every spot. If not, it is {@link #values}. */
    boolean uniform = true;

    double value;
    double[] values = NONE;
    /** Whether some of it was out of range. Those parts are 0, and an error only if somebody is there. */
    boolean faulty;

    private final Columns columns;
    private final Factors.Range range;
    /** For a spot, why the value there is undefined. */
    private final IntFunction<String> cause;
    /** While it is faulty, the values that it was given, which repeat along the row. */
    private double[] given = NONE;

    Factor(Columns columns, boolean byColumn, Factors.Range range, IntFunction<String> cause) {
        this.columns = columns;
        this.byColumn = byColumn;
        this.range = range;
        this.cause = cause;
    }

    static Factor one(Columns columns) {
        Factor one = new Factor(columns, false, Factors.Range.FINITE, spot -> "");
        one.become(1);
        return one;
    }

    void become(double number) {
        faulty = !range.admits(number);
        if (faulty) {
            given = new double[] {number};
        }
        value = faulty ? 0 : range.withoutRounding(number);
        uniform = true;
        from = 0;
        to = value == 0 ? 0 : Integer.MAX_VALUE;
    }

    /** The array to fill before {@link #settle}. */
    double[] room() {
        if (values.length == 0) {
            values = columns.newRow();
        }
        return values;
    }

    /** Takes stock of the values that have just been filled in: those of one column, which serve for all, or of all. */
    void settle(int length) {
        if (Arrays.equals(values, 0, length - 1, values, 1, length)) {
            become(values[0]);
            return;
        }
        uniform = false;
        faulty = false;
        if (!range.holds(values, length)) {
            mend(length);
        }
        int spots = columns.spots();
        Lanes.repeat(values, length, spots);
        int lanes = columns.lanes().inUse();
        to = Loops.endOfNonZero(values, 0, spots, lanes);
        from = Loops.startOfNonZero(values, 0, to, lanes);
    }

    private void mend(int length) {
        given = Arrays.copyOf(values, length);
        for (int i = 0; i < length; i++) {
            boolean admitted = range.admits(values[i]);
            faulty |= !admitted;
            values[i] = admitted ? range.withoutRounding(values[i]) : 0;
        }
    }

    double at(int spot) {
        return uniform ? value : values[spot];
    }

    /** Whether it is sound, and 0 throughout. */
    boolean isNothing() {
        return !faulty && from >= to;
    }

    boolean isOne() {
        return uniform && value == 1;
    }

    /** Whether it may be other than 0 for somebody in the row. */
    boolean reaches(PeopleRow row) {
        return Math.max(from, row.from) < Math.min(to, row.to);
    }

    /** Adds the numbers times this factor to an array, over some spots. */
    void addProducts(double[] target, double[] numbers, int first, int end) {
        if (uniform) {
            Loops.addScaled(target, numbers, value, first, end);
        } else {
            Loops.addProduct(target, numbers, values, first, end);
        }
    }

    /** Fails if somebody in the row meets a value that is out of range. */
    void check(PeopleRow row, Fault.Culprit culprit) {
        for (int spot = row.from; faulty && spot < row.to; spot++) {
            double met = given[spot % given.length];
            if (row.at(spot) != 0 && !range.admits(met)) {
                boolean undefined = Double.isNaN(met);
                String why = undefined ? cause.apply(spot) : "";
                String shown = why.isEmpty() ? describe(met) : "undefined";
                throw culprit.fault(spot, shown + " for " + row.describe(spot) + (undefined ? "" : range.rule()), why);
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
