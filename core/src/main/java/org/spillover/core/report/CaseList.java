package org.spillover.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.decision.Frontier;
import org.spillover.core.analysis.decision.Strategy;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.analysis.totals.KeyFigures;
import org.spillover.core.analysis.totals.KeyFigures.Line;
import org.spillover.core.study.Effect;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/** The summary with a row for each case: for a model without payers, a grid, or many scenarios. */
final class CaseList {
    /** Room for two policies in each of the United States. */
    private static final int MOST_LISTED = 120;

    private static final int LISTED_OF_MORE = 20;

    /** A figure across the page, and its range over the cases at the longest horizon. */
    private record Column(String title, String payer, int measure, boolean change, DoubleSummaryStatistics range) {}

    private final Query query;
    private final KeyFigures keyFigures;
    private final CaseWording wording;
    private final List<Column> columns = new ArrayList<>();
    private final List<Case> held = new ArrayList<>();

    /** Without payers the baseline is a strategy like the others, and all of them stand on one frontier. */
    private final boolean strategies;

    private long count;

    /** @param further measures to show besides cost, effect and net social value */
    CaseList(Query query, KeyFigures keyFigures, List<Integer> further) {
        this.query = query;
        this.keyFigures = keyFigures;
        this.wording = new CaseWording(query);
        this.strategies = query.payerLevels().size() == 1 && keyFigures.effect().isPresent();
        int cost = query.valuation().totalCost();
        if (strategies) {
            show("Cost", Valuation.ALL, cost, false);
            keyFigures.effect().ifPresent(effect -> show(wording.label(effect), Valuation.ALL, effect, false));
        }
        if (!strategies || wording.compares()) {
            IntFunction<String> title = strategies ? wording::changeIn : wording::label;
            if (query.hasCosts()) {
                wording.payersShown()
                        .forEach(payer -> show(
                                payer.equals(Valuation.ALL) ? title.apply(cost) : payer,
                                payer,
                                cost,
                                wording.compares()));
            }
            Stream.of(keyFigures.effect().stream(), further.stream(), keyFigures.socialValue().stream())
                    .flatMap(some -> some)
                    .forEach(measure -> show(
                            title.apply(measure) + query.whose(), query.headlinePayer(), measure, wording.compares()));
        }
    }

    private void show(String title, String payer, int measure, boolean change) {
        columns.add(new Column(title, payer, measure, change, new DoubleSummaryStatistics()));
    }

    void add(Case result) {
        boolean comparator = wording.compares() && wording.isBaseline(result);
        if (comparator && !strategies) {
            return;
        }
        if (count++ < MOST_LISTED) {
            held.add(result);
        }
        for (Column column : columns) {
            Line line = keyFigures.line(result, keyFigures.horizons().size() - 1, column.payer());
            double figure = (column.change() ? line.change(column.measure()) : line.value(column.measure())).mean();
            if (!Double.isNaN(figure) && !(comparator && column.change())) {
                column.range().accept(figure);
            }
        }
    }

    /** What the list leaves out, if anything. */
    Optional<String> remark() {
        return count <= MOST_LISTED
                ? Optional.empty()
                : Optional.of("The first " + LISTED_OF_MORE + " of " + CaseWording.count(count)
                        + " rows, and the range of them all. The table 'totals' has every one.");
    }

    /** The table's name is its heading. */
    Table table(int horizon) {
        boolean frontier =
                strategies && query.scenarios().size() > 1 && query.scenarios().size() <= MOST_LISTED - LISTED_OF_MORE;
        Header header = new Header()
                .add("Scenario")
                .named("grid", query.study().grid().names())
                .named("measure", columns.stream().map(Column::title).toList())
                .addAll(frontier ? List.of("ICER on the frontier") : List.of());
        return Table.of(heading(horizon), header.names(), rows -> {
            for (Case result : count > MOST_LISTED ? held.subList(0, LISTED_OF_MORE) : held) {
                TableRow row = start(result);
                for (Column column : columns) {
                    row.add(figure(result, keyFigures.line(result, horizon, column.payer()), column));
                }
                (frontier ? row.add(standing(result, horizon)) : row).to(rows);
            }
            if (count > MOST_LISTED) {
                extreme("(lowest)", DoubleSummaryStatistics::getMin, frontier).to(rows);
                extreme("(highest)", DoubleSummaryStatistics::getMax, frontier).to(rows);
            }
        });
    }

    /** The same columns for each level of one of the report's breakdowns. */
    Table breakdown(Axis axis, int horizon) {
        List<String> header = new Header()
                .add("Scenario")
                .named("grid", query.study().grid().names())
                .named("by", List.of(axis.name()))
                .named("measure", columns.stream().map(Column::title).toList())
                .names();
        return Table.of("By " + axis.name() + ". " + heading(horizon), header, rows -> {
            for (Case result : held) {
                for (String level : query.levelsKept(axis)) {
                    TableRow row = start(result).add(level);
                    for (Column column : columns) {
                        int at = query.rowOf(column.payer(), Map.of(axis, level));
                        row.add(figure(result, keyFigures.line(result, horizon, at), column));
                    }
                    row.to(rows);
                }
            }
        });
    }

    private String heading(int horizon) {
        String years = CaseWording.years(keyFigures.horizons().get(horizon));
        String baseline = query.study().baseline();
        String byPayer = query.payerLevels().size() > 1 && query.hasCosts() ? ", with cost by payer" : "";
        if (!wording.compares()) {
            return "Totals over " + years + byPayer;
        }
        return strategies
                ? "Totals over " + years + ", and the change from " + baseline
                : "Change from " + baseline + " over " + years + byPayer;
    }

    private TableRow start(Case result) {
        return new TableRow().add(wording.scenario(result)).addAll(query.page().cells(result.point()));
    }

    private String figure(Case result, Line line, Column column) {
        if (!column.change()) {
            return wording.value(line, column.measure());
        }
        return wording.isBaseline(result) ? "" : wording.change(line, column.measure());
    }

    private String standing(Case result, int horizon) {
        List<Strategy> rivals = strategiesAt(result.point(), horizon);
        if (rivals.size() < query.scenarios().size()
                || rivals.stream().anyMatch(rival -> Double.isNaN(rival.effect()))) {
            return "";
        }
        Frontier.Standing standing = Frontier.of(rivals).stream()
                .filter(each -> each.strategy().name().equals(wording.scenario(result)))
                .findFirst()
                .orElseThrow();
        Strategy versus = standing.versus();
        if (versus != null) {
            return wording.money(standing.strategy().icerAgainst(versus)) + " against " + versus.name();
        }
        return standing.status().equals("frontier")
                ? "cheapest"
                : standing.status().replace('-', ' ');
    }

    private List<Strategy> strategiesAt(int point, int horizon) {
        List<Case> cases =
                held.stream().filter(result -> result.point() == point).toList();
        double[] costs = means(cases, horizon, query.valuation().totalCost());
        Effect effect = query.effect().orElseThrow();
        double[] effects = Arrays.stream(means(cases, horizon, effect.measure()))
                .map(effect::gain)
                .toArray();
        return IntStream.range(0, cases.size())
                .mapToObj(s -> new Strategy(wording.scenario(cases.get(s)), costs[s], effects[s]))
                .toList();
    }

    private double[] means(List<Case> cases, int horizon, int measure) {
        return Rounding.levelled(cases.stream()
                .mapToDouble(result -> keyFigures
                        .line(result, horizon, Valuation.ALL)
                        .value(measure)
                        .mean())
                .toArray());
    }

    private TableRow extreme(String name, ToDoubleFunction<DoubleSummaryStatistics> end, boolean frontier) {
        TableRow row = new TableRow()
                .add(name)
                .addAll(Collections.nCopies(query.study().grid().axes().size(), ""));
        for (Column column : columns) {
            double figure = end.applyAsDouble(column.range());
            row.add(
                    column.change()
                            ? wording.change(figure, column.measure())
                            : wording.amount(figure, column.measure()));
        }
        return frontier ? row.add("") : row;
    }
}
