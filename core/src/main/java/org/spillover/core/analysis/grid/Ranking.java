package org.spillover.core.analysis.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.estimate.Cells;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.Effect;
import org.spillover.core.study.design.Grid;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.Valuation;

/** One figure across the values of a grid parameter, the levels of a breakdown or the scenarios: highest first, unless lower is better. */
public record Ranking(Query query, MainRuns mainRuns) {
    private static final int MOST_RANKED = 10_000;
    private static final String SCENARIO = "scenario";

    private record Entry(String name, Case result, int cell) {}

    @FunctionalInterface
    private interface Naming {
        String of(Case result, int cell);
    }

    /** What is ranked: every cell of these scenarios at these points. */
    private record Contest(Points points, List<Integer> scenarios, Cells cells, Naming naming) {}

    static Optional<String> lack(Query query) {
        Contest contest = contest(query);
        long count = (long) contest.points().size()
                * contest.scenarios().size()
                * contest.cells().size();
        if (count < 2) {
            return Optional.of("it needs two or more to rank. Name a grid parameter or a dimension as 'across'");
        }
        return count > MOST_RANKED
                ? Optional.of("it ranks at most " + MOST_RANKED + ", not " + count)
                : Optional.empty();
    }

    Table table() {
        Contest contest = contest(query);
        return ranked(contest.points(), contest.scenarios(), contest.cells(), contest.naming());
    }

    private static Contest contest(Query query) {
        Grid grid = query.study().grid();
        List<String> breakdown = query.breakdown().stream().map(Axis::name).toList();
        List<String> choices = Stream.of(grid.names(), breakdown, List.of(SCENARIO))
                .flatMap(List::stream)
                .toList();
        int across = query.arguments()
                .choice("across", "grid parameter or dimension", choices)
                .or(() -> IntStream.range(0, grid.axes().size())
                        .filter(axis -> grid.axes().get(axis).range().kind() == ValueRange.Kind.CHOICE)
                        .boxed()
                        .findFirst())
                .orElse(grid.axes().size());
        ChosenFigure chosen = ChosenFigure.of(query);
        List<Points.Kept> axes = ChosenFigure.heldAxes(query);
        if (across < axes.size()) {
            axes.set(across, query.page().axis(across));
            return new Contest(
                    Points.of(grid, axes),
                    List.of(ChosenFigure.scenario(query)),
                    chosen.in(query, List.of(query.rowOf(chosen.payer()))),
                    (result, cell) -> grid.label(result.point(), across));
        }
        if (across == choices.size() - 1) {
            return new Contest(
                    Points.of(grid, axes),
                    query.scenarios(),
                    chosen.in(query, List.of(query.rowOf(chosen.payer()))),
                    (result, cell) -> query.study().scenarios().get(result.scenario()));
        }
        Axis axis = query.breakdown().get(across - axes.size());
        List<String> levels = query.levelsKept(axis).stream()
                .filter(level -> !level.equals(Valuation.ALL))
                .toList();
        List<Integer> rows = levels.stream()
                .map(level -> query.rowOf(chosen.payer(), Map.of(axis, level)))
                .toList();
        return new Contest(
                Points.of(grid, axes),
                List.of(ChosenFigure.scenario(query)),
                chosen.in(query, rows),
                (result, cell) -> levels.get(cell));
    }

    private Table ranked(Points points, List<Integer> scenarios, Cells cells, Naming naming) {

        boolean byValue = query.arguments()
                .choice("order", "order", List.of("delta", "value"))
                .map(order -> order == 1)
                .orElse(scenarios.equals(List.of(query.study().baselineIndex())));
        Effect ranked = query.asEffect(cells.measures().get(0));
        // Negating leaves the undefined last.
        Comparator<Entry> bestFirst = Comparator.comparingDouble(entry -> 0
                - ranked.gain((byValue
                                ? entry.result().value(entry.cell())
                                : entry.result().delta(entry.cell()))
                        .mean()));
        Header header = new Header(query.hasDraws())
                .add("rank", "name", SCENARIO)
                .named("grid", query.study().grid().names());
        return ChosenFigure.addTo(header).over(rows -> {
            List<Entry> entries = new ArrayList<>();
            cells.totals(mainRuns)
                    .forEach(
                            query,
                            points,
                            scenarios,
                            result -> IntStream.range(0, cells.size())
                                    .forEach(cell -> entries.add(new Entry(naming.of(result, cell), result, cell))));
            entries.sort(bestFirst);
            for (int rank = 1; rank <= entries.size(); rank++) {
                Entry entry = entries.get(rank - 1);
                TableRow row = new TableRow(query.hasDraws())
                        .add(
                                rank,
                                entry.name(),
                                query.study().scenarios().get(entry.result().scenario()))
                        .addAll(points.cells(entry.result().point()));
                ChosenFigure.addTo(row, cells, entry.cell(), entry.result()).to(rows);
            }
        });
    }
}
