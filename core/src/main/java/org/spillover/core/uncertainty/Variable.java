package org.spillover.core.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** An uncertain input, and its distribution when taken by itself. */
public final class Variable {
    private final Statement statement;
    private final ContinuousDistribution distribution;
    private final double scale;
    private final List<Statement> partners;

    Variable(Statement statement, ContinuousDistribution distribution) {
        this(statement, distribution, 1, List.of());
    }

    Variable(Statement statement, ContinuousDistribution distribution, double scale, List<Statement> partners) {
        this.statement = statement;
        this.distribution = distribution;
        this.scale = scale;
        this.partners = partners;
    }

    public Statement statement() {
        return statement;
    }

    /** The other inputs of its Dirichlet distribution, with which it has a fixed sum; otherwise none. */
    public List<Statement> partners() {
        return partners;
    }

    /** The 2.5th percentile. */
    public double low() {
        return rounded(distribution.inverseCumulativeProbability(Interval.TAIL));
    }

    /** The 97.5th percentile. */
    public double high() {
        return rounded(distribution.inverseSurvivalProbability(Interval.TAIL));
    }

    /** How likely a draw is to fall outside these bounds, which may be infinite. */
    public double probabilityOutside(double min, double max) {
        double below = min <= scale * distribution.getSupportLowerBound()
                ? 0
                : distribution.cumulativeProbability(min / scale);
        double above =
                max >= scale * distribution.getSupportUpperBound() ? 0 : distribution.survivalProbability(max / scale);
        return below + above;
    }

    /** To eight digits, so that a printed interval comes back as it was printed. */
    private double rounded(double percentile) {
        return Double.isFinite(percentile)
                ? new BigDecimal(scale * percentile, new MathContext(8)).doubleValue()
                : percentile;
    }

    ContinuousDistribution distribution() {
        return distribution;
    }
}
