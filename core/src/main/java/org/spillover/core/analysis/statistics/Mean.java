package org.spillover.core.analysis.statistics;

/** A running mean. Summing distances from the first value keeps the digits of large totals, and a constant exact. */
public final class Mean {
    private double first;
    private double sumFromFirst;
    private long count;

    public void add(double value) {
        if (count++ == 0) {
            first = value;
        }
        sumFromFirst += value - first;
    }

    long count() {
        return count;
    }

    /** NaN if there is no value, or any that is not finite. */
    public double value() {
        return Double.isFinite(sumFromFirst) ? first + sumFromFirst / count : Double.NaN;
    }
}
