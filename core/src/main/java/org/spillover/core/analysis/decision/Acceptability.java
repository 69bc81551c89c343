package org.spillover.core.analysis.decision;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spillover.core.analysis.query.Arguments;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.table.Table;

/** Acceptability curves and the expected value of perfect information, gathered a draw at a time. */
public final class Acceptability implements DrawCollector {
    public static final List<String> COLUMNS = List.of("probability", "best", "evpi");
    public static final int STEPS = 40;

    /** Where a curve ends when nobody has said what a QALY is worth. */
    public static final double HIGHEST_VALUE = 200_000;

    private static final int MOST_STEPS = 1000;

    private final List<String> strategies;
    private final double[] qalyValues;
    private final double[][] wins;
    private final double[][] losses;
    private long draws;

    public Acceptability(List<String> strategies, double... qalyValues) {
        this.strategies = strategies;
        this.qalyValues = qalyValues.clone();
        this.wins = new double[qalyValues.length][strategies.size()];
        this.losses = new double[qalyValues.length][strategies.size()];
    }

    public static double[] valuesUpTo(double highest, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> highest * step / steps)
                .distinct()
                .toArray();
    }

    /** The values along a curve, which always passes through the report's own value. */
    public static double[] qalyValues(Query query) {
        Arguments arguments = query.arguments();
        OptionalDouble own = query.report().qalyValue();
        if (arguments.has("qaly_value") && !arguments.has("qaly_max") && !arguments.has("qaly_steps")) {
            return own.stream().toArray();
        }
        double highest =
                arguments.positive("qaly_max").orElse(own.orElse(0) > 0 ? 2 * own.getAsDouble() : HIGHEST_VALUE);
        long steps = arguments.whole("qaly_steps", 1, MOST_STEPS).orElse((long) STEPS);
        return DoubleStream.concat(
                        DoubleStream.of(valuesUpTo(highest, (int) steps)),
                        own.stream().filter(value -> value <= highest))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Against the first strategy, since a population's totals dwarf their differences. */
    private static double netBenefit(int strategy, double qalyValue, double[] costs, double[] effects) {
        return qalyValue * (effects[strategy] - effects[0]) - (costs[strategy] - costs[0]);
    }

    @Override
    public void add(int draw, double[] costs, double[] effects) {
        draws++;
        double[] benefits = new double[costs.length];
        for (int k = 0; k < qalyValues.length; k++) {
            double highest = Double.NEGATIVE_INFINITY;
            for (int s = 0; s < benefits.length; s++) {
                benefits[s] = netBenefit(s, qalyValues[k], costs, effects);
                highest = Math.max(highest, benefits[s]);
            }
            int tied = 0;
            for (double benefit : benefits) {
                tied += benefit == highest ? 1 : 0;
            }
            for (int s = 0; s < benefits.length; s++) {
                wins[k][s] += benefits[s] == highest ? 1.0 / tied : 0;
                losses[k][s] += highest - benefits[s];
            }
        }
    }

    /** @param start begins the row of a QALY value and a strategy */
    public void addTo(Table.Rows rows, BiFunction<Double, String, TableRow> start) {
        for (int k = 0; k < qalyValues.length; k++) {
            // The highest mean net benefit goes with the least opportunity loss, whose mean is the EVPI.
            double least = Arrays.stream(losses[k]).min().orElseThrow();
            for (int s = 0; s < strategies.size(); s++) {
                start.apply(qalyValues[k], strategies.get(s))
                        .add(wins[k][s] / draws, losses[k][s] == least, least / draws)
                        .to(rows);
            }
        }
    }
}
