package org.spillover.core.analysis.best;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.study.design.Grid;
import org.spillover.core.table.Table;

/** {@code best}, {@code best-limits} and {@code best-curve}. */
record BestTables(Best best, Query query, MainRuns runs) {
    static final String RUNNERS_UP = "runners_up";
    private static final int MOST_RUNNERS_UP = 5;

    BestTables(Query query, MainRuns runs) {
        this(query.study().part(Best.class).orElseThrow(), query, runs);
    }

    /** A ranking is of all the points or it misleads, so here {@code offset} and {@code limit} count ranks. */
    Table ranking() {
        int runnersUp = query.arguments()
                .whole(RUNNERS_UP, 0, MOST_RUNNERS_UP)
                .orElse(0L)
                .intValue();
        long offset = query.arguments().whole("offset", 0, Integer.MAX_VALUE).orElse(0L);
        long limit = query.arguments().whole("limit", 1, Integer.MAX_VALUE).orElse(Long.MAX_VALUE);
        return withPolicy(new Header().add("rank"))
                .add("objective", "feasible")
                .named(
                        "limit",
                        best.budgets().stream()
                                .map(budget -> "spent_" + budget.name())
                                .toList())
                .add("gap")
                .over(rows -> {
                    Choice choice = new Choice(best, query, runs);
                    choice.ranking(runnersUp).stream()
                            .skip(offset)
                            .limit(limit)
                            .forEach(ranked -> addMix(ranked, choice.allowance(), rows));
                });
    }

    /** Each row shows the year in which the whole mix spends most, so that a column adds up to what its limit holds. */
    private void addMix(Choice.Ranked ranked, Allowance allowance, Table.Rows rows) {
        double[] spent = ranked.mix().spent();
        for (Policy policy : ranked.mix().policies()) {
            withPolicy(new TableRow().add(ranked.rank()), policy)
                    .add(policy.change(), ranked.feasible())
                    .addAll(IntStream.range(0, best.budgets().size())
                            .mapToObj(budget -> policy.spent()[allowance.peak(spent, budget)])
                            .toList())
                    .add(ranked.mix().gap())
                    .to(rows);
        }
    }

    Table limits() {
        return new Header()
                .add("limit", "payer", "kind", "horizon", "budget", "spent", "year", "binds", "gain_if_lifted")
                .over(rows -> {
                    Choice choice = new Choice(best, query, runs);
                    choice.ranking(0).stream()
                            .limit(1)
                            .filter(Choice.Ranked::feasible)
                            .flatMap(first -> choice.pressures(first.mix()).stream())
                            .forEach(pressure -> addLimit(pressure, choice.allowance(), rows));
                });
    }

    private void addLimit(Choice.Pressure pressure, Allowance allowance, Table.Rows rows) {
        Budget budget = pressure.budget();
        rows.add(
                budget.name(),
                budget.payer(),
                budget.kind(),
                budget.horizon().orElse(query.longestHorizon()),
                budget.amount(),
                pressure.spent(),
                budget.perYear() ? allowance.year(pressure.line()) : null,
                pressure.binds(),
                pressure.gainIfLifted());
    }

    Table curve() {
        boolean single = best.forEach().isEmpty();
        Header header = new Header().add("limit", "budget", "objective");
        return (single ? withPolicy(header) : header).add("gap").over(rows -> {
            Choice choice = new Choice(best, query, runs);
            for (int budget = 0; budget < best.budgets().size(); budget++) {
                for (Choice.CurvePoint point : choice.curve(budget)) {
                    Mix mix = point.mix();
                    TableRow row = new TableRow().add(best.budgets().get(budget).name(), point.amount(), mix.change());
                    (single ? withPolicy(row, mix.policies().get(0)) : row)
                            .add(mix.gap())
                            .to(rows);
                }
            }
        });
    }

    private Header withPolicy(Header header) {
        return header.add("scenario").named("grid", query.study().grid().names());
    }

    private TableRow withPolicy(TableRow row, Policy policy) {
        Grid grid = query.study().grid();
        row.add(query.study().scenarios().get(policy.scenario()));
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            row.add(isSet(policy, axis) ? grid.axes().get(axis).cell(grid.position(policy.point(), axis)) : null);
        }
        return row;
    }

    /** A lever has no value in the baseline. */
    boolean isSet(Policy policy, int axis) {
        return policy.scenario() != query.study().baselineIndex()
                || !query.study().grid().axes().get(axis).lever()
                || best.forEach().equals(OptionalInt.of(axis));
    }
}
