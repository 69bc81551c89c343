package org.spillover.core.analysis.information.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** The curves of a natural cubic spline in one variable, from coarse to fine. Each has mean 0 and sd 1 over the draws. */
final class Spline {
    private static final double[] KNOTS = {0.5, 0.25, 0.75, 0.125, 0.875, 0.375, 0.625};
    private static final double OUTER_KNOT = 0.01;

    /** A straight line, and then one for each knot. */
    static final int MOST_CURVES = 1 + KNOTS.length;

    private final double[] x;
    private final List<DoubleUnaryOperator> curves = new ArrayList<>();

    Spline(double[] x) {
        this.x = x;
        double[] sorted = x.clone();
        Arrays.sort(sorted);
        double from = quantile(sorted, OUTER_KNOT);
        double width = quantile(sorted, 1 - OUTER_KNOT) - from;
        if (sorted[0] < sorted[sorted.length - 1]) {
            include(v -> v);
        }
        DoubleStream.of(KNOTS)
                .map(share -> (quantile(sorted, share) - from) / width)
                .filter(knot -> knot > 0 && knot < 1)
                .distinct()
                // The last two terms cancel the first's curvature beyond the outer knots, at 0 and 1.
                .forEach(knot -> include(v -> {
                    double z = (v - from) / width;
                    return cubeAbove(z, knot) - (1 - knot) * cubeAbove(z, 0) - knot * cubeAbove(z, 1);
                }));
    }

    /** None if the variable is constant. */
    int curves() {
        return curves.size();
    }

    double[] values(int curve, int fromDraw, int toDraw) {
        return Arrays.stream(x, fromDraw, toDraw).map(curves.get(curve)).toArray();
    }

    private void include(DoubleUnaryOperator curve) {
        double[] values = DoubleStream.of(x).map(curve).toArray();
        double mean = StatUtils.mean(values);
        double sd = Math.sqrt(StatUtils.populationVariance(values, mean));
        if (sd > 0) {
            curves.add(v -> (curve.applyAsDouble(v) - mean) / sd);
        }
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    private static double cubeAbove(double value, double knot) {
        double excess = Math.max(0, value - knot);
        return excess * excess * excess;
    }
}
