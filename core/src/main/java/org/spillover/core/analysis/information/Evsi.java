package org.spillover.core.analysis.information;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.model.Discount;
import org.spillover.core.table.Table;

/**
 * The value of each trial at each of its sizes, by regression on its simulated results (Strong et al. 2015).
 *
 * @param discount for the population's later years, unless it has a rate of its own
 */
public record Evsi(Information information, double qalyValue, Discount discount) {
    private static final List<String> COLUMNS = List.of("qaly_value", "evsi", "standard_error", "evpi", "draws");
    private static final List<String> FOR_A_POPULATION =
            List.of("population_evsi", "trial_cost", "net_gain", "net_gain_se", "best");

    /** Those after the trial, its size and the grid. */
    public List<String> columns() {
        return Stream.concat(
                        COLUMNS.stream(), information.population().stream().flatMap(any -> FOR_A_POPULATION.stream()))
                .toList();
    }

    /** @param point the cells of the grid */
    public void addTo(Table.Rows rows, Increments all, DrawnInputs inputs, List<?> point) {
        for (Trial trial : information.trials()) {
            Increments increments = all.forInputs(2 * trial.observes().size());
            int[] draws = increments.draws();
            double evpi = increments.perfect(qalyValue);
            List<double[]> truths = trial.truths(inputs, draws);
            List<Increments.Worth> worths = trial.sizes().stream()
                    .map(size -> increments
                            .partial(trial.results(truths, draws, size, inputs.seed()), new double[] {qalyValue})
                            .get(0))
                    .toList();
            double multiple = information
                    .population()
                    .map(people -> people.multiple(trial.delay(), discount))
                    .orElse(Double.NaN);
            double[] gains = new double[worths.size()];
            Arrays.setAll(
                    gains,
                    at -> multiple * worths.get(at).value()
                            - trial.costAt(trial.sizes().get(at)));
            int best = best(gains);
            for (int at = 0; at < worths.size(); at++) {
                Increments.Worth worth = worths.get(at);
                int size = trial.sizes().get(at);
                TableRow row = new TableRow()
                        .add(trial.name(), size)
                        .addAll(point)
                        .add(qalyValue, worth.value(), worth.standardError(), evpi, draws.length);
                if (information.population().isPresent()) {
                    boolean costed = trial.cost().isPresent();
                    row.add(multiple * worth.value(), trial.costAt(size), gains[at])
                            .add(costed ? multiple * worth.standardError() : Double.NaN, costed ? at == best : null);
                }
                row.to(rows);
            }
        }
    }

    /** The smallest size with the highest gain; -1 if none gains. */
    private static int best(double[] gains) {
        return IntStream.range(0, gains.length)
                .filter(at -> gains[at] > 0)
                .reduce((a, b) -> gains[b] > gains[a] ? b : a)
                .orElse(-1);
    }
}
