package org.spillover.core.analysis.information.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Least squares of several outcomes on the same {@link Terms}. It goes through the draws a block at a time, so the terms'
 * values are never all held. Each term is made orthogonal to those before it, which lets inputs be correlated, and is
 * used only if it earns its place by the Bayesian information criterion, so that noise is fitted by a constant.
 */
public final class Regression {
    private static final int BLOCK = 256;

    /** Keeps a term that repeats others from making the equations singular. It then explains nothing. */
    private static final double RIDGE = 1e-13;

    /** A smaller share of an outcome's variance is rounding. */
    private static final double ROUNDING = 1e-10;

    /** Takes the fitted values of some consecutive draws, by fit. */
    @FunctionalInterface
    public interface Block {
        void visit(int firstDraw, double[][] fitted);
    }

    /** The expected value of an outcome: its mean, plus a multiple of each term. */
    public record Fit(double mean, double[] coefficients) {}

    private final Terms terms;
    private final boolean ofOneInput;
    private final int draws;
    private final List<double[]> outcomes;
    private final double[] means;

    /** The transposed Cholesky factor of the terms' cross products. */
    private final RealMatrix upper;

    /** Each outcome, along each of the orthogonal terms. */
    private final List<RealVector> projections = new ArrayList<>();

    /** Each input and each outcome has a value for every draw. */
    public Regression(List<double[]> inputs, List<double[]> outcomes) {
        this.terms = new Terms(inputs, outcomes);
        this.ofOneInput = inputs.size() == 1;
        this.draws = inputs.get(0).length;
        this.outcomes = outcomes;
        this.means = outcomes.stream().mapToDouble(StatUtils::mean).toArray();
        double[][] cross = new double[terms.size()][terms.size()];
        double[][] withOutcomes = new double[outcomes.size()][terms.size()];
        for (int from = 0; from < draws; from += BLOCK) {
            accumulate(from, Math.min(draws, from + BLOCK), cross, withOutcomes);
        }
        CholeskyDecomposition factors = factored(cross, RIDGE);
        this.upper = factors.getLT();
        for (double[] sums : withOutcomes) {
            RealVector projection = new ArrayRealVector(sums);
            MatrixUtils.solveLowerTriangularSystem(factors.getL(), projection);
            projections.add(projection);
        }
    }

    /** Of {@code weight} times one outcome, less another. */
    public Fit fit(double weight, int outcome, int less) {
        double mean = weight * means[outcome] - means[less];
        double[] first = outcomes.get(outcome);
        double[] second = outcomes.get(less);
        double total = 0;
        for (int draw = 0; draw < draws; draw++) {
            double deviation = weight * first[draw] - second[draw] - mean;
            total += deviation * deviation;
        }
        double[] along = projections
                .get(outcome)
                .combine(weight, -1, projections.get(less))
                .toArray();
        along[0] = 0;
        RealVector kept = new ArrayRealVector(ofOneInput ? leading(along, total) : outstanding(along, total));
        MatrixUtils.solveUpperTriangularSystem(upper, kept);
        return new Fit(mean, kept.toArray());
    }

    public void evaluate(List<Fit> fits, Block block) {
        for (int from = 0; from < draws; from += BLOCK) {
            double[][] values = terms.values(from, Math.min(draws, from + BLOCK));
            block.visit(from, fits.stream().map(fit -> fitted(fit, values)).toArray(double[][]::new));
        }
    }

    /** One input's curves run from coarse to fine, so it keeps the first so many. */
    private double[] leading(double[] along, double total) {
        double bestScore = Double.POSITIVE_INFINITY;
        double residual = total;
        int used = 0;
        for (int term = 0; term < along.length; term++) {
            residual = Math.max(ROUNDING * total, residual - along[term] * along[term]);
            double score = draws * StrictMath.log(residual) + term * StrictMath.log(draws);
            if (score < bestScore) {
                bestScore = score;
                used = term + 1;
            }
        }
        return Arrays.copyOf(Arrays.copyOf(along, used), along.length);
    }

    /** Several inputs have many terms that play no part, so each is judged by itself. */
    private double[] outstanding(double[] along, double total) {
        double noise = Math.max(ROUNDING * total, total - dot(along, along)) / (draws - along.length);
        double least = noise * Math.max(StrictMath.log(draws), 2 * StrictMath.log(along.length));
        return DoubleStream.of(along)
                .map(part -> part * part > least ? part : 0)
                .toArray();
    }

    private void accumulate(int from, int to, double[][] cross, double[][] withOutcomes) {
        double[][] values = terms.values(from, to);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j <= i; j++) {
                cross[i][j] += dot(values[i], values[j]);
                cross[j][i] = cross[i][j];
            }
        }
        for (int outcome = 0; outcome < withOutcomes.length; outcome++) {
            double mean = means[outcome];
            double[] centred = Arrays.stream(outcomes.get(outcome), from, to)
                    .map(value -> value - mean)
                    .toArray();
            for (int i = 0; i < values.length; i++) {
                withOutcomes[outcome][i] += dot(values[i], centred);
            }
        }
    }

    private static CholeskyDecomposition factored(double[][] cross, double ridge) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(cross);
        for (int i = 0; i < cross.length; i++) {
            matrix.addToEntry(i, i, ridge * (cross[i][i] + cross[0][0]));
        }
        try {
            return new CholeskyDecomposition(matrix, 0, 0);
        } catch (NonPositiveDefiniteMatrixException lostInRounding) {
            return factored(cross, 100 * ridge);
        }
    }

    private static double[] fitted(Fit fit, double[][] values) {
        double[] fitted = new double[values[0].length];
        Arrays.fill(fitted, fit.mean());
        for (int term = 0; term < values.length; term++) {
            double coefficient = fit.coefficients()[term];
            double[] column = values[term];
            if (coefficient != 0) {
                for (int i = 0; i < fitted.length; i++) {
                    fitted[i] += coefficient * column[i];
                }
            }
        }
        return fitted;
    }

    /** Four sums at once, since each addition must wait for the one before. */
    static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
