package org.spillover.core.analysis.individuals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.SamplingErrors;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.run.PooledRuns;
import org.spillover.core.run.PooledRuns.Blocks;
import org.spillover.core.study.Effect;
import org.spillover.core.table.Table;

/** The estimates at the longest horizon and their standard errors, as more and more of the people are taken. */
record Settling(Query query, MainRuns runs) {
    private static final int STAGES = 20;

    Table table() {
        int all = query.study().blocks();
        return table(
                query.measures(),
                query.perspective(),
                finished -> IntStream.rangeClosed(1, STAGES)
                        .map(stage -> Math.min(finished, Math.max(2, stage * all / STAGES)))
                        .distinct());
    }

    /** The cost and the effect, from all the people so far. */
    Table headlines() {
        List<Integer> measures = Stream.concat(
                        Stream.of(query.valuation().totalCost()).filter(any -> query.hasCosts()),
                        query.effect().map(Effect::measure).stream())
                .distinct()
                .toList();
        return table(
                measures.isEmpty() ? query.measures() : measures,
                query.valuation().index(query.lastPeriod(), query.rowOf(query.headlinePayer()), 0),
                IntStream::of);
    }

    /** @param stages from the count of finished blocks, the counts to show */
    private Table table(List<Integer> measures, int firstPlace, IntFunction<IntStream> stages) {
        SamplingErrors errors = new SamplingErrors(
                runs,
                query.valuation(),
                measures.stream().mapToInt(measure -> firstPlace + measure).toArray());
        PooledRuns pooled = new PooledRuns(query.study(), runs.source());
        return query.header("scenario")
                .add("people", "measure", "value", "delta")
                .addAll(SamplingErrors.COLUMNS)
                .over(rows -> {
                    for (int at = 0; at < query.page().size(); at++) {
                        int point = query.page().get(at);
                        for (int scenario : query.scenarios()) {
                            TableRow start = query.row(query.study().scenarios().get(scenario), point);
                            pooled.blocks(new long[] {query.study().runOf(point, 0, scenario)}, true, (own, base) -> {
                                stages.apply(own.traces().size())
                                        .forEach(count -> add(start, errors, measures, own, base, count, rows));
                                return start;
                            });
                        }
                    }
                });
    }

    private void add(
            TableRow start,
            SamplingErrors errors,
            List<Integer> measures,
            Blocks own,
            Blocks baseline,
            int count,
            Table.Rows rows) {
        double[] run = errors.extract(own, baseline, count);
        double[] compared = errors.extract(baseline, baseline, count);
        for (int at = 0; at < measures.size(); at++) {
            int variance = 2 * (measures.size() + at);
            start.copy()
                    .add(own.individuals().first(count), query.measureNames().get(measures.get(at)))
                    .add(errors.figure(2 * at, run, compared), errors.figure(2 * at + 1, run, compared))
                    .add(Math.sqrt(errors.figure(variance, run, compared)))
                    .add(Math.sqrt(errors.figure(variance + 1, run, compared)))
                    .to(rows);
        }
    }
}
