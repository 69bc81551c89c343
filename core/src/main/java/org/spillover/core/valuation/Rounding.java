package org.spillover.core.valuation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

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
        return Math.abs(delta) <= noise(total) ? 0 : delta;
    }

    /** The largest difference from a total that may be only its rounding. */
    public static double noise(double total) {
        return NOISE * Math.abs(total);
    }

    /** The same totals, with those that differ only by rounding made equal to the lowest of them. */
    public static double[] levelled(double[] totals) {
        return levelled(totals, total -> total);
    }

    /** The same for deltas, which have the rounding of the total that they come from. */
    public static double[] levelled(double[] deltas, double total) {
        return levelled(deltas, delta -> total);
    }

    private static double[] levelled(double[] totals, DoubleUnaryOperator size) {
        double[] sorted = totals.clone();
        Arrays.sort(sorted);
        double[] levels = sorted.clone();
        for (int i = 1; i < levels.length; i++) {
            if (beyond(levels[i] - levels[i - 1], size.applyAsDouble(levels[i - 1])) == 0) {
                levels[i] = levels[i - 1];
            }
        }
        double[] levelled = new double[totals.length];
        Arrays.setAll(levelled, i -> levels[Arrays.binarySearch(sorted, totals[i])]);
        return levelled;
    }
}
