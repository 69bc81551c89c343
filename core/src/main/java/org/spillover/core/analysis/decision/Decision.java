package org.spillover.core.analysis.decision;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.information.Evppi;
import org.spillover.core.analysis.query.Arguments;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Rounding;
import org.spillover.core.answers.TableName;
import org.spillover.core.table.Table;

/** The choice among a study's scenarios, by their cost and effect at one horizon and from one payer's point of view. */
public final class Decision {
    static final String NO_EFFECT = "its model has no measure of health. Name another measure as the 'effect'";

    private static final int MOST_STEPS = 1000;

    private final Query query;
    private final MainRuns sweep;
    private final TableName table;
    private final List<String> strategies;
    private final int cost;
    private final int effect;

    public Decision(Query query, MainRuns sweep, TableName table) {
        this.query = query;
        this.sweep = sweep;
        this.table = table;
        this.strategies =
                query.scenarios().stream().map(query.study().scenarios()::get).toList();
        this.cost = query.perspective() + query.valuation().totalCost();
        this.effect = query.perspective() + query.effect().orElseThrow(() -> query.refusal(table, NO_EFFECT));
    }

    public Table frontier() {
        Header header = query.header("strategy").addAll(Frontier.COLUMNS);
        return header.over(
                table,
                rows -> eachPoint(
                        query.draws(),
                        () -> new Expectations(strategies),
                        (means, point) -> means.addTo(rows, strategy -> query.row(strategy, point))));
    }

    public Table acceptability() {
        requireAnUncertainChoice();
        double[] qalyValues = qalyValues();
        Header header = new Header()
                .add("qaly_value", "strategy")
                .named("grid", query.study().grid().names())
                .addAll(Acceptability.COLUMNS);
        return header.over(
                table,
                rows -> eachPoint(
                        query.draws(),
                        () -> new Acceptability(strategies, qalyValues),
                        (curves, point) -> curves.addTo(rows, (value, strategy) -> curveRow(value, strategy, point))));
    }

    private TableRow curveRow(double qalyValue, String strategy, int point) {
        return new TableRow().add(qalyValue, strategy).addAll(query.page().cells(point));
    }

    /** A curve always passes through the report's own value. */
    private double[] qalyValues() {
        Arguments arguments = query.arguments();
        OptionalDouble own = query.report().qalyValue();
        if (arguments.has("qaly_value") && !arguments.has("qaly_max") && !arguments.has("qaly_steps")) {
            return own.stream().toArray();
        }
        double highest = arguments
                .positive("qaly_max")
                .orElse(own.orElse(0) > 0 ? 2 * own.getAsDouble() : Acceptability.HIGHEST_VALUE);
        long steps = arguments.whole("qaly_steps", 1, MOST_STEPS).orElse((long) Acceptability.STEPS);
        return DoubleStream.concat(
                        DoubleStream.of(Acceptability.valuesUpTo(highest, (int) steps)),
                        own.stream().filter(value -> value <= highest))
                .distinct()
                .sorted()
                .toArray();
    }

    public Table evppi() {
        requireAnUncertainChoice();
        if (query.study().drawnInputs().isEmpty()) {
            throw query.refusal(table, "its draws vary no parameter, only chance");
        }
        double qalyValue = query.report().qalyValue().orElseThrow(() -> query.refusal(table, "it has no qaly_value"));
        int draws = Math.min(query.draws(), Evppi.MOST_DRAWS);
        Header header = query.header("parameter").addAll(Evppi.COLUMNS);
        return header.over(
                table,
                rows -> eachPoint(
                        draws,
                        () -> new Evppi(sweep, qalyValue, strategies.size(), draws),
                        (values, point) -> values.addTo(rows, input -> query.row(input, point))));
    }

    private void requireAnUncertainChoice() {
        query.requireDraws(table);
        if (strategies.size() < 2) {
            throw query.refusal(table, "it chooses among scenarios, and there is only '" + strategies.get(0) + "'");
        }
    }

    /** A draw counts once it has finished for every strategy. A point with none has no tally. */
    private <T extends DrawCollector> void eachPoint(int draws, Supplier<T> start, ObjIntConsumer<T> finish) {
        sweep.over(query.page(), draws, query.scenarios(), sweep.totals(query.valuation()), new MainRuns.Visitor() {
            private @Nullable T tally;

            @Override
            public void visit(int index, int draw, List<double @Nullable []> runs) {
                if (runs.stream().allMatch(Objects::nonNull)) {
                    if (tally == null) {
                        tally = start.get();
                    }
                    tally.add(draw, figures(runs, cost), figures(runs, effect));
                }
                if (draw == draws - 1 && tally != null) {
                    finish.accept(tally, query.page().get(index));
                    tally = null;
                }
            }
        });
    }

    private double[] figures(List<double @Nullable []> runs, int place) {
        double[] figures = new double[runs.size()];
        for (int s = 0; s < figures.length; s++) {
            figures[s] = Objects.requireNonNull(runs.get(s))[place];
            if (!Double.isFinite(figures[s])) {
                throw query.refusal(table, "the effect is undefined for '" + strategies.get(s) + "'");
            }
        }
        return Rounding.levelled(figures);
    }
}
