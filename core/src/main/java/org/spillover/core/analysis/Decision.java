package org.spillover.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.Input;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;

/** The choice among a study's scenarios, by their cost and effect at one horizon and from one payer's point of view. */
final class Decision {
    static final String NO_EFFECT = "its model has no measure of health. Name another measure as the 'effect'";

    /** A regression gains little from more draws, and has to hold them all. */
    private static final int MOST_DRAWS_REGRESSED = 100_000;

    private static final int MOST_STEPS = 10_000;

    private final Query query;
    private final Sweep sweep;
    private final TableName table;
    private final List<String> strategies;
    private final int cost;
    private final int effect;

    /** Takes one grid point's draws, and then writes its rows. */
    private interface Tally {
        void add(int draw, double[] costs, double[] effects);

        void finish();
    }

    Decision(Query query, Sweep sweep, TableName table) {
        this.query = query;
        this.sweep = sweep;
        this.table = table;
        this.strategies =
                query.scenarios().stream().map(query.study().scenarios()::get).toList();
        this.cost = query.perspective() + query.valuation().totalCost();
        this.effect = query.perspective() + query.effect().orElseThrow(() -> query.refusal(table, NO_EFFECT));
    }

    Table frontier() {
        return query.header("strategy")
                .addAll(Frontier.COLUMNS)
                .over(
                        table,
                        rows -> eachPoint(query.draws(), point -> new Tally() {
                            private final List<Mean> costs = means();
                            private final List<Mean> effects = means();

                            @Override
                            public void add(int draw, double[] itsCosts, double[] itsEffects) {
                                for (int s = 0; s < strategies.size(); s++) {
                                    costs.get(s).add(itsCosts[s]);
                                    effects.get(s).add(itsEffects[s]);
                                }
                            }

                            @Override
                            public void finish() {
                                Frontier.of(IntStream.range(0, strategies.size())
                                                .mapToObj(s -> new Strategy(
                                                        strategies.get(s),
                                                        costs.get(s).value(),
                                                        effects.get(s).value()))
                                                .toList())
                                        .forEach(standing -> standing.addTo(query.row(
                                                        standing.strategy().name(), point))
                                                .to(rows));
                            }
                        }));
    }

    private List<Mean> means() {
        return Stream.generate(Mean::new).limit(strategies.size()).toList();
    }

    Table acceptability() {
        requireAnUncertainChoice();
        double[] qalyValues = qalyValues();
        return new Header(false)
                .add("qaly_value", "strategy")
                .named("grid", query.study().grid().names())
                .addAll(Acceptability.COLUMNS)
                .over(
                        table,
                        rows -> eachPoint(query.draws(), point -> new Tally() {
                            private final Acceptability curves = new Acceptability(strategies, qalyValues);

                            @Override
                            public void add(int draw, double[] costs, double[] effects) {
                                curves.add(costs, effects);
                            }

                            @Override
                            public void finish() {
                                List<Object> grid = query.page().cells(point);
                                curves.addTo(
                                        rows,
                                        (value, strategy) -> new Row(false)
                                                .add(value, strategy)
                                                .addAll(grid));
                            }
                        }));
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

    Table evppi() {
        requireAnUncertainChoice();
        if (query.study().drawnInputs().isEmpty()) {
            throw query.refusal(table, "its draws vary no parameter, only chance");
        }
        double qalyValue = query.report().qalyValue().orElseThrow(() -> query.refusal(table, "it has no qaly_value"));
        int draws = Math.min(query.draws(), MOST_DRAWS_REGRESSED);
        return query.header("parameter")
                .add("qaly_value", "evppi", "evpi", "draws")
                .over(
                        table,
                        rows -> eachPoint(draws, point -> new Tally() {
                            private final int[] finished = new int[draws];
                            private final double[][] benefits = new double[strategies.size()][draws];
                            private int count;

                            @Override
                            public void add(int draw, double[] costs, double[] effects) {
                                for (int s = 0; s < benefits.length; s++) {
                                    benefits[s][count] = Acceptability.netBenefit(s, qalyValue, costs, effects);
                                }
                                finished[count++] = draw;
                            }

                            @Override
                            public void finish() {
                                Arrays.setAll(benefits, s -> Arrays.copyOf(benefits[s], count));
                                double evpi = InformationValue.perfect(benefits);
                                partialValues(Arrays.copyOf(finished, count), benefits).stream()
                                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                                        .forEach(input -> query.row(input.getKey(), point)
                                                .add(qalyValue, input.getValue(), evpi, count)
                                                .to(rows));
                            }
                        }));
    }

    /** Draws are a function of the seed, so they are made again for as many inputs as there is room for. */
    private List<Map.Entry<String, Double>> partialValues(int[] draws, double[][] benefits) {
        Study study = query.study();
        List<Input> inputs = study.drawnInputs();
        List<Map.Entry<String, Double>> values = new ArrayList<>();
        int step = (int) Math.max(1, Math.min(inputs.size(), sweep.room() / draws.length));
        for (int from = 0; from < inputs.size(); from += step) {
            double[][] held = new double[Math.min(step, inputs.size() - from)][draws.length];
            for (int draw = 0; draw < draws.length; draw++) {
                double[] drawn = study.drawnValues(draws[draw]);
                for (int i = 0; i < held.length; i++) {
                    held[i][draw] = drawn[from + i];
                }
            }
            for (int i = 0; i < held.length; i++) {
                values.add(Map.entry(inputs.get(from + i).name(), InformationValue.partial(held[i], benefits)));
            }
        }
        return values;
    }

    private void requireAnUncertainChoice() {
        query.requireDraws(table);
        if (strategies.size() < 2) {
            throw query.refusal(table, "it chooses among scenarios, and there is only '" + strategies.get(0) + "'");
        }
    }

    /** A draw counts once it has finished for every strategy. A point with none has no tally. */
    private void eachPoint(int draws, IntFunction<Tally> start) {
        sweep.over(query.page(), draws, query.scenarios(), sweep.totals(query.valuation()), new Sweep.Visitor() {
            private @Nullable Tally tally;

            @Override
            public void visit(int index, int draw, List<double @Nullable []> runs) {
                if (runs.stream().allMatch(Objects::nonNull)) {
                    if (tally == null) {
                        tally = start.apply(query.page().get(index));
                    }
                    tally.add(draw, figures(runs, cost), figures(runs, effect));
                }
                if (draw == draws - 1 && tally != null) {
                    tally.finish();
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
        return figures;
    }
}
