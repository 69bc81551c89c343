package org.spillover.core.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * Draws that are whole rows of a table, such as a posterior sample, so that the inputs keep their correlations. The
 * rows are shuffled by the seed, and none is used again until all have been.
 */
public final class DrawTable {
    private static final long SHUFFLE = Streams.keyOf("(rows)");
    private static final int MIXING_ROUNDS = 4;

    /** The inputs that one column sets, and its value in each row. */
    public record Column(List<Statement> inputs, double[] values) {}

    private final List<Column> columns;
    private final int rows;

    public DrawTable(List<Column> columns) {
        this.columns = List.copyOf(columns);
        this.rows = columns.get(0).values().length;
    }

    List<Variable> variables() {
        return columns.stream()
                .flatMap(column -> {
                    Empirical distribution = new Empirical(
                            DoubleStream.of(column.values()).sorted().toArray());
                    return column.inputs().stream().map(input -> new Variable(input, distribution));
                })
                .toList();
    }

    void draw(long seed, int draw, double[] values) {
        int row = shuffled(Streams.keyOf(seed, draw / rows), draw % rows);
        for (Column column : columns) {
            column.inputs().forEach(input -> values[input.index()] = column.values()[row]);
        }
    }

    /** A Feistel network permutes a power of four without a list; applying it until it lands on a row permutes the rows. */
    private int shuffled(long key, int position) {
        int half = (Integer.SIZE - Integer.numberOfLeadingZeros(rows) + 1) / 2;
        int mask = (1 << half) - 1;
        int row = position;
        do {
            for (int round = 0; round < MIXING_ROUNDS; round++) {
                int low = row & mask;
                long noise =
                        Streams.of(Streams.keyOf(key + round, low), SHUFFLE).nextLong();
                row = (low << half) | ((row >>> half) ^ ((int) noise & mask));
            }
        } while (row >= rows);
        return row;
    }

    /** One column taken by itself, for a tornado's ends. */
    private record Empirical(double[] sorted) implements ContinuousDistribution {
        @Override
        public double cumulativeProbability(double value) {
            return DoubleStream.of(sorted).filter(each -> each <= value).count() / (double) sorted.length;
        }

        @Override
        public double inverseCumulativeProbability(double share) {
            return sorted[(int) Math.round(share * (sorted.length - 1))];
        }

        @Override
        public double getSupportLowerBound() {
            return sorted[0];
        }

        @Override
        public double getSupportUpperBound() {
            return sorted[sorted.length - 1];
        }

        @Override
        public double getMean() {
            return StatUtils.mean(sorted);
        }

        @Override
        public double getVariance() {
            return StatUtils.populationVariance(sorted);
        }

        @Override
        public double density(double value) {
            return Arrays.binarySearch(sorted, value) < 0 ? 0 : Double.POSITIVE_INFINITY;
        }

        @Override
        public ContinuousDistribution.Sampler createSampler(UniformRandomProvider random) {
            return () -> sorted[random.nextInt(sorted.length)];
        }
    }
}
