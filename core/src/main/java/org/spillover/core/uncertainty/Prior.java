package org.spillover.core.uncertainty;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.spillover.core.input.Node;

/**
 * What is believed of a parameter before a calibration: a distribution, perhaps cut off at bounds. Its densities are
 * those of Commons Math, whose exp and log are plain Java and so the same on every processor. Immutable.
 */
public final class Prior {
    private static final double LEAST_MASS = 1e-6;
    private static final double ACCURACY = 1e-30;
    private static final int QUANTILES = 2000;

    private final AbstractRealDistribution whole;
    private final double from;
    private final double to;
    private final double massBelow;
    private final double mass;

    /** A mean and a standard deviation. */
    public record Moments(double mean, double sd) {}

    private Prior(AbstractRealDistribution whole, double from, double to) {
        this.whole = whole;
        this.from = Math.max(from, whole.getSupportLowerBound());
        this.to = Math.min(to, whole.getSupportUpperBound());
        this.massBelow = this.from == whole.getSupportLowerBound() ? 0 : whole.cumulativeProbability(this.from);
        this.mass = (this.to == whole.getSupportUpperBound() ? 1 : whole.cumulativeProbability(this.to)) - massBelow;
    }

    public static Prior uniform(double from, double to) {
        return new Prior(new UniformRealDistribution(null, from, to), from, to);
    }

    /** @param value the centre, where the distribution names none */
    public static Prior read(Node written, String name, double value) {
        Call call = Call.parse(written);
        if (call.family() == Family.DIRICHLET || call.family() == Family.FIXED) {
            throw written.error("A prior is the distribution of one number, so it cannot be '" + call.family() + "'.");
        }
        Statement input = new Statement(0, name, value, name, List.of(), List.of(), false, written);
        return new Prior(
                portable(
                        call.family(),
                        new Distributions(call, input).distribution().orElseThrow()),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
    }

    /** The same distribution in Commons Math, without a generator since none is sampled there. */
    private static AbstractRealDistribution portable(Family family, ContinuousDistribution stated) {
        double mean = stated.getMean();
        double variance = stated.getVariance();
        double least = stated.getSupportLowerBound();
        double most = stated.getSupportUpperBound();
        return switch (family) {
            case NORMAL -> new NormalDistribution(null, mean, Math.sqrt(variance));
            case LOGNORMAL -> {
                var logs = (org.apache.commons.statistics.distribution.LogNormalDistribution) stated;
                yield new LogNormalDistribution(null, logs.getMu(), logs.getSigma(), ACCURACY);
            }
            case GAMMA -> new GammaDistribution(null, mean * mean / variance, variance / mean, ACCURACY);
            case BETA -> {
                var shapes = (org.apache.commons.statistics.distribution.BetaDistribution) stated;
                yield new BetaDistribution(null, shapes.getAlpha(), shapes.getBeta(), ACCURACY);
            }
            case UNIFORM -> new UniformRealDistribution(null, least, most);
            case TRIANGULAR ->
                new TriangularDistribution(
                        null,
                        least,
                        ((org.apache.commons.statistics.distribution.TriangularDistribution) stated).getMode(),
                        most);
            case DIRICHLET, FIXED -> throw new IllegalStateException(family + " is not of one input");
        };
    }

    /** The same, cut off at bounds that may be infinite. */
    public Prior within(double least, double most, Node written) {
        Prior cut = new Prior(whole, Math.max(from, least), Math.min(to, most));
        if (!(cut.mass >= LEAST_MASS)) {
            throw written.error("Almost none of this prior lies within the parameter's bounds.");
        }
        return cut;
    }

    /** The lower bound, which may be infinite. */
    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public boolean isUniform() {
        return whole instanceof UniformRealDistribution;
    }

    /** The probability of a value up to this one. */
    public double shareBelow(double value) {
        if (value <= from || value >= to) {
            return value <= from ? 0 : 1;
        }
        return (whole.cumulativeProbability(value) - massBelow) / mass;
    }

    public double quantile(double share) {
        return inside(whole.inverseCumulativeProbability(Math.min(Math.nextDown(1.0), massBelow + share * mass)));
    }

    public double logDensity(double value) {
        return whole.logDensity(inside(value)) - StrictMath.log(mass);
    }

    public Moments moments() {
        if (mass > 1 - LEAST_MASS) {
            return new Moments(whole.getNumericalMean(), Math.sqrt(whole.getNumericalVariance()));
        }
        double[] values = IntStream.range(0, QUANTILES)
                .mapToDouble(at -> quantile((at + 0.5) / QUANTILES))
                .toArray();
        return new Moments(StatUtils.mean(values), Math.sqrt(StatUtils.populationVariance(values)));
    }

    /** A value's position on a scale without bounds: its logit, its logarithm or itself. */
    public double positionOf(double value) {
        if (Double.isInfinite(from) && Double.isInfinite(to)) {
            return value;
        }
        return logDistance(value, from) - logDistance(value, to);
    }

    public double valueAt(double position) {
        if (Double.isInfinite(to)) {
            return inside(Double.isInfinite(from) ? position : from + StrictMath.exp(position));
        }
        return inside(
                Double.isInfinite(from)
                        ? to - StrictMath.exp(-position)
                        : from + (to - from) / (1 + StrictMath.exp(-position)));
    }

    /** The density of a position, but for a constant. */
    public double logDensityAt(double position) {
        double logSlope = 0;
        if (Double.isFinite(from) && Double.isFinite(to)) {
            logSlope = -Math.abs(position) - 2 * StrictMath.log1p(StrictMath.exp(-Math.abs(position)));
        } else if (Double.isFinite(from) || Double.isFinite(to)) {
            logSlope = Double.isFinite(from) ? position : -position;
        }
        return whole.logDensity(valueAt(position)) + logSlope;
    }

    private static double logDistance(double value, double bound) {
        return Double.isFinite(bound) ? StrictMath.log(Math.abs(value - bound)) : 0;
    }

    /** Rounding must not carry a value onto a bound, which has no position. */
    private double inside(double value) {
        return Math.max(Math.nextUp(from), Math.min(Math.nextDown(to), value));
    }
}
