package org.spillover.core.uncertainty;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Random numbers that follow from a seed, a name and a position alone. Unlike the samplers of Commons RNG, it uses no
 * processor's own exp or log, so that workers of any kind agree on every bit. For one thread.
 */
public final class RandomStream {
    /** Past this variance, a count is as good as normal, and finding it outcome by outcome is slow. */
    private static final double NEARLY_NORMAL = 1e5;

    private final UniformRandomProvider bits;

    private RandomStream(UniformRandomProvider bits) {
        this.bits = bits;
    }

    public static RandomStream of(long seed, String name, int... position) {
        long key = seed;
        for (int coordinate : position) {
            key = Streams.keyOf(key, coordinate);
        }
        return new RandomStream(Streams.of(key, Streams.keyOf(name)));
    }

    /** Above 0 and below 1. */
    public double uniform() {
        return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    public int below(int bound) {
        return bits.nextInt(bound);
    }

    /** With mean 0 and sd 1, by Marsaglia's polar method. */
    public double normal() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double square = x * x + y * y;
            if (square < 1) {
                return x * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }

    public double binomial(double size, double probability) {
        if (probability == 0 || probability == 1) {
            return size * probability;
        }
        double variance = size * probability * (1 - probability);
        if (variance > NEARLY_NORMAL) {
            return Math.rint(size * probability + Math.sqrt(variance) * normal());
        }
        double mode = Math.min(size, Math.floor((size + 1) * probability));
        double logChance = logFactorial(size)
                - logFactorial(mode)
                - logFactorial(size - mode)
                + mode * StrictMath.log(probability)
                + (size - mode) * StrictMath.log1p(-probability);
        double odds = probability / (1 - probability);
        return count(mode, logChance, count -> odds * (size - count) / (count + 1));
    }

    public double poisson(double mean) {
        if (mean == 0 || mean > NEARLY_NORMAL) {
            return Math.rint(mean + Math.sqrt(mean) * normal());
        }
        double mode = Math.floor(mean);
        return count(mode, mode * StrictMath.log(mean) - mean - logFactorial(mode), count -> mean / (count + 1));
    }

    /**
     * Spends a uniform number on the outcomes from the mode outwards.
     *
     * @param rise the chance of one more than a count, over the chance of that count
     */
    private double count(double mode, double logChanceOfMode, DoubleUnaryOperator rise) {
        double above = StrictMath.exp(logChanceOfMode);
        double below = above;
        double left = uniform() - above;
        for (int distance = 1; left > 0 && above + below > 1e-18; distance++) {
            above *= Math.max(0, rise.applyAsDouble(mode + distance - 1));
            left -= above;
            if (left <= 0) {
                return mode + distance;
            }
            below = distance > mode ? 0 : below / rise.applyAsDouble(mode - distance);
            left -= below;
            if (left <= 0) {
                return mode - distance;
            }
        }
        return mode;
    }

    private static double logFactorial(double count) {
        return Gamma.logGamma(count + 1);
    }
}
