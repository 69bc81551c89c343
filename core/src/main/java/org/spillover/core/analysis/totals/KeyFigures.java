package org.spillover.core.analysis.totals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.estimate.Cells;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.analysis.statistics.Estimate;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Increment;
import org.spillover.core.table.Table;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/** The figures that an answer opens with: who pays, who saves, what health is gained, and what that is worth. */
public final class KeyFigures {
    private static final Estimate UNDEFINED = Estimate.exactly(Double.NaN);

    private final Query query;
    private final MainRuns mainRuns;
    private final List<String> payers;
    private final List<Double> horizons;
    private final Cells cells;
    private final Map<Integer, Integer> rowPositions = new HashMap<>();
    private final Optional<Effect> weighed;
    private final Optional<Integer> socialValue;

    /** One payer's figures in one case, at one horizon. */
    public final class Line {
        private final Case result;
        private final int first;

        private Line(Case result, int first) {
            this.result = result;
            this.first = first;
        }

        public Estimate value(int measure) {
            return result.value(first + cells.measures().indexOf(measure));
        }

        Estimate delta(int measure) {
            return result.delta(first + cells.measures().indexOf(measure));
        }

        /** The delta, with whatever is only rounding as 0. */
        public Estimate change(int measure) {
            Estimate delta = delta(measure);
            double total = value(measure).mean();
            return new Estimate(
                    Rounding.beyond(delta.mean(), total),
                    Rounding.beyond(delta.low(), total),
                    Rounding.beyond(delta.high(), total));
        }

        /** Against the baseline. Its gain is undefined if the study has no effect. */
        public Increment increment() {
            return new Increment(
                    change(query.valuation().totalCost()).mean(),
                    weighed.map(it -> it.gain(change(it.measure()).mean())).orElse(Double.NaN));
        }

        /** The measure itself or, where lower is better, the amount averted. */
        private Estimate effect() {
            return weighed.map(it -> it.isAverted() ? gain() : value(it.measure()))
                    .orElse(UNDEFINED);
        }

        private Estimate gain() {
            return weighed.map(it -> it.isAverted() ? delta(it.measure()).negated() : delta(it.measure()))
                    .orElse(UNDEFINED);
        }
    }

    /**
     * @param further measures to hold besides cost, effect and net social value
     * @param furtherRows the valuation's rows to hold besides each payer's
     */
    public KeyFigures(Query query, MainRuns mainRuns, List<Integer> further, List<Integer> furtherRows) {
        this.query = query;
        this.mainRuns = mainRuns;
        this.payers = Stream.concat(query.payers().stream(), Stream.of(Valuation.ALL))
                .distinct()
                .toList();
        this.horizons =
                query.periods().stream().map(query.report().horizons()::get).toList();
        this.weighed = query.effect();
        this.socialValue = query.measure(ReportedMeasure.NET_SOCIAL_VALUE);
        List<Integer> measures = Stream.of(
                        Stream.of(query.valuation().totalCost()),
                        weighed.map(Effect::measure).stream(),
                        socialValue.stream(),
                        further.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        List<Integer> rows = Stream.concat(payers.stream().map(query::rowOf), furtherRows.stream())
                .distinct()
                .toList();
        this.cells = new Cells(query.valuation(), query.periods(), rows, measures);
        rows.forEach(row -> rowPositions.put(row, rowPositions.size()));
    }

    public List<Double> horizons() {
        return horizons;
    }

    public Optional<Integer> effect() {
        return weighed.map(Effect::measure);
    }

    public Optional<Integer> socialValue() {
        return socialValue;
    }

    /** @param horizon its position among {@link #horizons} */
    public Line line(Case result, int horizon, String payer) {
        return new Line(result, cells.at(horizon, payers.indexOf(payer), 0));
    }

    /** The same for one of the further rows. */
    public Line line(Case result, int horizon, int row) {
        return new Line(result, cells.at(horizon, Objects.requireNonNull(rowPositions.get(row)), 0));
    }

    public void forEach(Consumer<Case> action) {
        cells.totals(mainRuns).forEach(query, action);
    }

    public Table table() {
        List<String> shown = query.payers();
        return query.header("scenario")
                .add("horizon", "payer")
                .estimates("cost", "cost_delta", "effect", "effect_delta", "net_social_value_delta")
                .add("icer", "verdict", "draws")
                .over(rows -> forEach(result -> addLines(result, shown, rows)));
    }

    private void addLines(Case result, List<String> shown, Table.Rows rows) {
        int cost = query.valuation().totalCost();
        for (int horizon = 0; horizon < horizons.size(); horizon++) {
            for (String payer : shown) {
                Line line = line(result, horizon, payer);
                query.row(result)
                        .add(horizons.get(horizon), payer)
                        .estimates(line.value(cost), line.delta(cost))
                        .estimates(line.effect(), line.gain())
                        .estimates(socialValue.map(line::delta).orElse(UNDEFINED))
                        .add(
                                line.increment().icer(),
                                verdict(result, line.change(cost).mean()),
                                query.hasDraws() ? result.draws() : null)
                        .to(rows);
            }
        }
    }

    private @Nullable String verdict(Case result, double costChange) {
        if (result.scenario() == query.study().baselineIndex()) {
            return null;
        }
        return costChange == 0 ? "unchanged" : costChange > 0 ? "pays" : "saves";
    }
}
