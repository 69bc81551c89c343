package org.spillover.core.analysis.information;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Least-squares regression on one variable by a natural cubic spline. Its terms are ordered from coarse to fine, and
 * each fit takes as many as the Bayesian information criterion allows, so that noise is fitted by a constant.
 */
final class Spline {
    private static final double[] KNOTS = {0.5, 0.25, 0.75, 0.125, 0.875, 0.375, 0.625};
    private static final double OUTER_KNOT = 0.01;
    private static final double NOTHING_NEW = 1e-8;

    /** Orthonormal, the constant first. */
    private final List<double[]> terms = new ArrayList<>();

    Spline(double[] x) {
        double[] constant = new double[x.length];
        Arrays.fill(constant, 1);
        include(constant);
        double[] sorted = x.clone();
        Arrays.sort(sorted);
        double from = quantile(sorted, OUTER_KNOT);
        double width = quantile(sorted, 1 - OUTER_KNOT) - from;
        double[] z =
                Arrays.stream(x).map(v -> (v - from) / (width > 0 ? width : 1)).toArray();
        include(z.clone());
        for (int k = 0; k < KNOTS.length && width > 0; k++) {
            double knot = (quantile(sorted, KNOTS[k]) - from) / width;
            // The last two terms cancel the first's curvature beyond the outer knots, at 0 and 1.
            include(Arrays.stream(z)
                    .map(v -> cubeAbove(v, knot) - (1 - knot) * cubeAbove(v, 0) - knot * cubeAbove(v, 1))
                    .toArray());
        }
    }

    /** The expected value of y at each x. */
    double[] fit(double[] y) {
        int n = y.length;
        double[] residuals = y.clone();
        double[] coefficients = new double[terms.size()];
        double bestScore = Double.POSITIVE_INFINITY;
        int used = 1;
        // Half the draws at most: a spline through every point leaves no residual, and has learnt nothing.
        for (int j = 0; j < Math.min(terms.size(), Math.max(1, n / 2)); j++) {
            coefficients[j] = dot(terms.get(j), residuals);
            addMultiple(residuals, -coefficients[j], terms.get(j));
            double score = n * StrictMath.log(dot(residuals, residuals)) + j * StrictMath.log(n);
            if (score < bestScore) {
                bestScore = score;
                used = j + 1;
            }
        }
        double[] fitted = new double[n];
        for (int j = 0; j < used; j++) {
            addMultiple(fitted, coefficients[j], terms.get(j));
        }
        return fitted;
    }

    /** Adds what is new in a term, by modified Gram-Schmidt. */
    private void include(double[] term) {
        double before = Math.sqrt(dot(term, term));
        for (double[] earlier : terms) {
            addMultiple(term, -dot(earlier, term), earlier);
        }
        double after = Math.sqrt(dot(term, term));
        if (after > NOTHING_NEW * before) {
            terms.add(Arrays.stream(term).map(v -> v / after).toArray());
        }
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    private static double cubeAbove(double value, double knot) {
        double excess = Math.max(0, value - knot);
        return excess * excess * excess;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void addMultiple(double[] target, double factor, double[] term) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * term[i];
        }
    }
}
