package org.spillover.core.analysis.calibration.posterior;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.uncertainty.Prior;

/** The samples of one quantity. Every figure is NaN if there are none, or if one is undefined. */
final class Marginal {
    private final double[] sorted;

    private Marginal(double[] sorted) {
        this.sorted = sorted;
    }

    static Marginal of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        boolean defined = sorted.length > 0 && !Double.isNaN(sorted[sorted.length - 1]);
        return new Marginal(defined ? sorted : new double[] {Double.NaN});
    }

    double mean() {
        return StatUtils.mean(sorted);
    }

    double sd() {
        return Math.sqrt(StatUtils.variance(sorted));
    }

    /** Between neighbouring samples, on the straight line. */
    double quantile(double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    double low(IntervalLevel interval) {
        return quantile(1 / interval.drawsForEachInATail());
    }

    double high(IntervalLevel interval) {
        return quantile(1 - 1 / interval.drawsForEachInATail());
    }

    /** Kolmogorov's: the widest gap between the two cumulative distributions. */
    double distanceFrom(Prior prior) {
        return IntStream.range(0, sorted.length)
                .mapToDouble(at -> Math.abs((at + 0.5) / sorted.length - prior.shareBelow(sorted[at])))
                .max()
                .orElseThrow();
    }

    /** Whether the samples crowd against a bound more than the prior does, and the prior does not fade out there. */
    boolean pressesOn(double bound, Prior prior) {
        if (Double.isInfinite(bound)) {
            return false;
        }
        double reach = sd() / 4;
        double share = DoubleStream.of(sorted)
                        .filter(value -> Math.abs(value - bound) <= reach)
                        .count()
                / (double) sorted.length;
        DoubleUnaryOperator expected = width -> prior.shareBelow(bound + width) - prior.shareBelow(bound - width);
        return share > 0.05
                && share > 1.5 * expected.applyAsDouble(reach)
                && expected.applyAsDouble(reach / 100) > expected.applyAsDouble(reach) / 300;
    }

    /** A Gaussian kernel estimate with Silverman's bandwidth, reflected at the prior's bounds. */
    DoubleUnaryOperator density(Prior prior) {
        double spread = Math.min(sd(), (quantile(0.75) - quantile(0.25)) / 1.34);
        double width = 0.9 * spread * StrictMath.pow(sorted.length, -0.2);
        return value -> (kernels(value, width)
                        + kernels(2 * prior.from() - value, width)
                        + kernels(2 * prior.to() - value, width))
                / (sorted.length * width * Math.sqrt(2 * Math.PI));
    }

    private double kernels(double value, double width) {
        double sum = 0;
        for (double sample : sorted) {
            double distance = Math.abs(sample - value) / width;
            sum += distance < 5 ? StrictMath.exp(-distance * distance / 2) : 0;
        }
        return sum;
    }
}
