package org.spillover.core.expression;

/**
 * Operations along arrays. Each loop has a method of its own, so that the JIT compiles it early, once, and with vectors.
 * Neighbours are often the scenarios of one draw, so a costly operation is not repeated for the same operands.
 */
final class Elementwise {
    private Elementwise() {}

    static void add(double[] result, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = a[i] + b[i];
        }
    }

    static void subtract(double[] result, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = a[i] - b[i];
        }
    }

    static void multiply(double[] result, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = a[i] * b[i];
        }
    }

    static void divide(double[] result, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = a[i] / b[i];
        }
    }

    static void negate(double[] result, double[] a, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = -a[i];
        }
    }

    static void max(double[] result, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = Math.max(a[i], b[i]);
        }
    }

    static void choose(double[] result, double[] a, double[] b, double[] c, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = Operation.choose(a[i], b[i], c[i]);
        }
    }

    static void any(Operation operation, double[] result, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            result[i] = operation.apply(a[i], b[i], 0);
        }
    }

    static void exp(double[] result, double[] a, int length) {
        double last = 0;
        double value = 1;
        for (int i = 0; i < length; i++) {
            if (a[i] != last) {
                last = a[i];
                value = Exponential.of(last);
            }
            result[i] = value;
        }
    }

    static void costly(Operation operation, double[] result, double[] a, double[] b, int length) {
        double lastA = Double.NaN;
        double lastB = Double.NaN;
        double value = Double.NaN;
        for (int i = 0; i < length; i++) {
            // 0 and -0 are equal, but their powers may not be.
            if (a[i] != lastA || b[i] != lastB || lastA == 0) {
                lastA = a[i];
                lastB = b[i];
                value = operation.apply(lastA, lastB, 0);
            }
            result[i] = value;
        }
    }
}
