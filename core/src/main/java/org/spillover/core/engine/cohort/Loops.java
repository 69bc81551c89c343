package org.spillover.core.engine.cohort;

/**
 * The loops in which a run spends its time. Those without a sum index all their arrays alike, which the JIT needs in
 * order to vectorise. Sums keep partial totals in a fixed order, so their last digits do not depend on the processor.
 */
final class Loops {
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

    static void passOn(double[] source, double kept, double[] target, double passed, int from, int to) {
        for (int i = from; i < to; i++) {
            double people = source[i];
            target[i] += people * passed;
            source[i] = people * kept;
        }
    }

    static void passOn(
            double[] source,
            double kept,
            double[] one,
            double toOne,
            double[] other,
            double toOther,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double people = source[i];
            one[i] += people * toOne;
            other[i] += people * toOther;
            source[i] = people * kept;
        }
    }

    /**
     * As {@link #removeShares}, and returns the sum of what was removed. A sum in a fixed order cannot be vectorised, so
     * reading each value from {@code lag} places earlier is free.
     */
    static double takeShares(double[] values, int lag, double[] shares, int from, int to) {
        double a = 0;
        double b = 0;
        int i = to - 1;
        for (; i > from; i -= 2) {
            double upper = values[i - lag];
            double lower = values[i - 1 - lag];
            double fromUpper = upper * shares[i];
            double fromLower = lower * shares[i - 1];
            values[i] = upper - fromUpper;
            values[i - 1] = lower - fromLower;
            a += fromUpper;
            b += fromLower;
        }
        if (i == from) {
            double last = values[i - lag];
            values[i] = last - last * shares[i];
            a += last * shares[i];
        }
        return a + b;
    }

    static double sum(double[] values, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < to; i++) {
            a += values[i];
        }
        return (a + b) + (c + d);
    }

    static double dot(double[] values, double[] factors, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += values[i] * factors[i];
            b += values[i + 1] * factors[i + 1];
            c += values[i + 2] * factors[i + 2];
            d += values[i + 3] * factors[i + 3];
        }
        for (; i < to; i++) {
            a += values[i] * factors[i];
        }
        return (a + b) + (c + d);
    }
}
