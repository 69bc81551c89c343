package org.spillover.core.uncertainty;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Two bounds, usually those of a printed 95% interval. */
record Interval(double low, double high) {
    static final double TAIL = 0.025;

    /** The standard normal's 97.5th percentile. */
    private static final double Z = 1.959963984540054;

    private static final int MOST_ROUNDS = 1000;
    private static final double CLOSE = 1e-9;
    private static final double FURTHEST_TAIL = 1e-12;

    /** A family of distributions by where it lies and how wide it is, on a scale on which it is nearly normal. */
    interface Shape {
        ContinuousDistribution of(double centre, double spread);
    }

    double middle() {
        return low / 2 + high / 2;
    }

    /** That of the normal distribution with this 95% interval. */
    double sd() {
        return (high - low) / (2 * Z);
    }

    Interval on(DoubleUnaryOperator scale) {
        return new Interval(scale.applyAsDouble(low), scale.applyAsDouble(high));
    }

    /**
     * The member of a family with exactly this 95% interval. It starts from the normal approximation, reads off how many
     * standard deviations out each bound really lies, and corrects centre and spread by that until they settle.
     */
    Optional<ContinuousDistribution> matchedBy(DoubleUnaryOperator scale, Shape shape) {
        NormalDistribution standard = NormalDistribution.of(0, 1);
        double centre = on(scale).middle();
        double spread = on(scale).sd();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            ContinuousDistribution candidate = shape.of(centre, spread);
            Interval reached = on(bound -> standard.inverseCumulativeProbability(
                    Math.max(FURTHEST_TAIL, Math.min(1 - FURTHEST_TAIL, candidate.cumulativeProbability(bound)))));
            if (Math.abs(reached.low() + Z) < CLOSE && Math.abs(reached.high() - Z) < CLOSE) {
                return Optional.of(candidate);
            }
            // A wide distribution is skewed, and full corrections would overshoot.
            double damping = 1 / (1 + spread);
            centre += damping * spread * reached.middle();
            spread *= Math.pow(reached.sd(), damping);
        }
        return Optional.empty();
    }
}
