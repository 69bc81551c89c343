package org.spillover.core.engine.rows;

/**
 * The loops in which a run spends its time. Those without a sum index all their arrays alike, which the JIT needs in
 * order to vectorise. Sums keep a fixed order, so their last digits depend neither on the processor nor on the batch.
 */
final class Loops {
    /** A row of several columns has one lane, half this many or this many: {@link #sum} is written out for each. */
    static final int MOST_LANES = 8;

    /** Columns are added in fours, counted from the row's start, so that empty ones make no difference. */
    static final int SUMMED_COLUMNS = 4;

    private Loops() {}

    static void addScaled(double[] target, double[] source, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += source[i] * factor;
        }
    }

    static void addProduct(double[] target, double[] source, double[] factors, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += source[i] * factors[i];
        }
    }

    static void scale(double[] values, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] *= factor;
        }
    }

    static void removeShares(double[] values, double[] shares, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] *= 1 - shares[i];
        }
    }

    static void passOn(double[] source, double leaving, double[] target, double share, int from, int to) {
        double kept = 1 - leaving;
        for (int i = from; i < to; i++) {
            double people = source[i];
            target[i] += people * share;
            source[i] = people * kept;
        }
    }

    static void passOn(double[] source, double[] leaving, double[] target, double share, int from, int to) {
        for (int i = from; i < to; i++) {
            double people = source[i];
            target[i] += people * share;
            source[i] = people * (1 - leaving[i]);
        }
    }

    static void passOn(double[] source, double[] leaving, double[] target, double[] shares, int from, int to) {
        for (int i = from; i < to; i++) {
            double people = source[i];
            target[i] += people * shares[i];
            source[i] = people * (1 - leaving[i]);
        }
    }

    /** Sets each lane's total over the columns of a row, which is 0 outside the spots given. */
    static void sum(double[] row, int from, int to, int lanes, double[] totals) {
        int start = from & -(SUMMED_COLUMNS * lanes);
        if (lanes == 8) {
            sumEightLanes(row, start, to, totals);
        } else if (lanes == 4) {
            sumFourLanes(row, start, to, totals);
        } else {
            totals[0] = sumOneLane(row, start, to);
        }
    }

    private static double sumOneLane(double[] row, int from, int to) {
        double total = 0;
        for (int i = from; i < to; i += SUMMED_COLUMNS) {
            total += fourColumns(row, i, 1);
        }
        return total;
    }

    private static void sumFourLanes(double[] row, int from, int to, double[] totals) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = from; i < to; i += SUMMED_COLUMNS * 4) {
            a += fourColumns(row, i, 4);
            b += fourColumns(row, i + 1, 4);
            c += fourColumns(row, i + 2, 4);
            d += fourColumns(row, i + 3, 4);
        }
        totals[0] = a;
        totals[1] = b;
        totals[2] = c;
        totals[3] = d;
    }

    private static void sumEightLanes(double[] row, int from, int to, double[] totals) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        double e = 0;
        double f = 0;
        double g = 0;
        double h = 0;
        for (int i = from; i < to; i += SUMMED_COLUMNS * 8) {
            a += fourColumns(row, i, 8);
            b += fourColumns(row, i + 1, 8);
            c += fourColumns(row, i + 2, 8);
            d += fourColumns(row, i + 3, 8);
            e += fourColumns(row, i + 4, 8);
            f += fourColumns(row, i + 5, 8);
            g += fourColumns(row, i + 6, 8);
            h += fourColumns(row, i + 7, 8);
        }
        totals[0] = a;
        totals[1] = b;
        totals[2] = c;
        totals[3] = d;
        totals[4] = e;
        totals[5] = f;
        totals[6] = g;
        totals[7] = h;
    }

    private static double fourColumns(double[] row, int i, int lanes) {
        return (row[i] + row[i + lanes]) + (row[i + 2 * lanes] + row[i + 3 * lanes]);
    }

    /** Where the first column that is not all 0 begins; {@code to} if there is none. */
    static int startOfNonZero(double[] row, int from, int to, int lanes) {
        int start = from;
        while (start < to && isZero(row, start, lanes)) {
            start += lanes;
        }
        return start;
    }

    /** Where the last column that is not all 0 ends; {@code from} if there is none. */
    static int endOfNonZero(double[] row, int from, int to, int lanes) {
        int end = to;
        while (end > from && isZero(row, end - lanes, lanes)) {
            end -= lanes;
        }
        return end;
    }

    private static boolean isZero(double[] row, int start, int lanes) {
        if (row[start] != 0) {
            return false;
        }
        for (int lane = 1; lane < lanes; lane++) {
            if (row[start + lane] != 0) {
                return false;
            }
        }
        return true;
    }
}
