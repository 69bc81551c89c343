package org.spillover.core.analysis.statistics;

import java.util.Arrays;

/**
 * Two sums of the same amounts in another order differ in their last digits. No verdict may turn on that: not who
 * pays, who breaks even, which strategy dominates or which wins a draw.
 */
public final class Rounding {
    /** As a share of the total that a difference comes from. The dashboard's {@code withoutNoise} has the same. */
    private static final double NOISE = 1e-13;

    private Rounding() {}

    /** A delta whose sign can be trusted: one that is only the rounding of its total is 0. */
    public static double beyond(double delta, double total) {
        return Math.abs(delta) <= NOISE * Math.abs(total) ? 0 : delta;
    }

    /** The same totals, with those that differ only by rounding made equal to the lowest of them. */
    public static double[] levelled(double[] totals) {
        double[] sorted = totals.clone();
        Arrays.sort(sorted);
        double[] levels = sorted.clone();
        for (int i = 1; i < levels.length; i++) {
            if (beyond(levels[i] - levels[i - 1], levels[i - 1]) == 0) {
                levels[i] = levels[i - 1];
            }
        }
        double[] levelled = new double[totals.length];
        Arrays.setAll(levelled, i -> levels[Arrays.binarySearch(sorted, totals[i])]);
        return levelled;
    }
}
