package org.spillover.core.analysis.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Mean;
import org.spillover.core.run.PersonRunner;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** How the totals of single people differ, at the longest horizon. The first of the study's people are made again. */
record Spread(Query query) {
    private static final int USUAL_PEOPLE = 10_000;
    private static final int MOST_PEOPLE = 100_000;
    private static final int MOST_VALUES = 1 << 21;
    private static final double[] SHARES = {0, 0.05, 0.25, 0.5, 0.75, 0.95, 1};

    Table table() {
        Study study = query.study();
        if (!query.report().financing().rules().isEmpty() && query.onlyPayer().isPresent()) {
            throw query.refusal("financing rules move a payer's whole costs, not one person's. Leave out 'payer'");
        }
        int all = study.individuals().orElseThrow().people();
        int people = Math.toIntExact(
                query.arguments().whole("people", 2, Math.min(all, MOST_PEOPLE)).orElse((long)
                        Math.min(all, USUAL_PEOPLE)));
        List<Integer> measures = query.measures().stream()
                .filter(measure -> measure >= study.model().measures().size()
                        || study.model().measures().get(measure).formula().isEmpty())
                .toList();
        if (2L * people * measures.size() > MOST_VALUES) {
            throw query.refusal(
                    "so many people and measures do not fit in memory. Name a 'measure', or fewer 'people'");
        }
        Remaking.requireLittle(query, people);
        int first = query.perspective();
        return query.header("scenario")
                .add("measure", "of", "people", "mean", "sd", "min", "p5", "p25", "median", "p75", "p95", "max")
                .over(rows -> {
                    PersonRunner runner = new PersonRunner(study);
                    for (int at = 0; at < query.page().size(); at++) {
                        int point = query.page().get(at);
                        double[][] baseline =
                                totals(runner.traces(point, study.baselineIndex()), people, first, measures);
                        for (int scenario : query.scenarios()) {
                            double[][] own = scenario == study.baselineIndex()
                                    ? baseline
                                    : totals(runner.traces(point, scenario), people, first, measures);
                            add(point, scenario, measures, own, baseline, rows);
                        }
                    }
                });
    }

    /** By measure, then person. No formula is kept, so a trace can stand in for its own baseline. */
    private double[][] totals(LongFunction<Trace> traces, int people, int first, List<Integer> measures) {
        Valuation valuation = query.valuation();
        double[][] totals = new double[measures.size()][people];
        for (int person = 0; person < people; person++) {
            Trace trace = traces.apply(person);
            double[] own = valuation.totals(trace, trace);
            for (int at = 0; at < totals.length; at++) {
                totals[at][person] = own[first + measures.get(at)];
            }
        }
        return totals;
    }

    private void add(
            int point, int scenario, List<Integer> measures, double[][] own, double[][] baseline, Table.Rows rows) {
        for (int at = 0; at < measures.size(); at++) {
            TableRow start = query.row(query.study().scenarios().get(scenario), point)
                    .add(query.measureNames().get(measures.get(at)));
            describe(own[at].clone(), start.copy().add("value")).to(rows);
            if (scenario != query.study().baselineIndex()) {
                double[] values = own[at];
                double[] compared = baseline[at];
                double[] deltas = new double[values.length];
                Arrays.setAll(deltas, person -> values[person] - compared[person]);
                describe(deltas, start.copy().add("delta")).to(rows);
            }
        }
    }

    private static TableRow describe(double[] values, TableRow row) {
        Mean running = new Mean();
        Arrays.stream(values).forEach(running::add);
        double mean = running.value();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        row.add(values.length, mean, Math.sqrt(squares / (values.length - 1)));
        Arrays.sort(values);
        for (double share : SHARES) {
            double position = share * (values.length - 1);
            double below = values[(int) position];
            row.add(below + (position - Math.floor(position)) * (values[(int) Math.ceil(position)] - below));
        }
        return row;
    }
}
