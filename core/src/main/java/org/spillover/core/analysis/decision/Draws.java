package org.spillover.core.analysis.decision;

import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;
import org.spillover.core.valuation.Valuation;

/** Single draws, at one horizon and from one payer's point of view. */
public record Draws(Query query, MainRuns mainRuns) {
    /** About as many points as the eye can use. Draws are independent, so the first are a fair sample. */
    private static final int ON_A_PLANE = 1000;

    public Table all() {

        return table(
                query.draws(),
                query.scenarios(),
                query.measures(),
                query.study().drawnInputs());
    }

    public Table plane() {

        int draws = query.arguments().has("max_draws") ? query.draws() : Math.min(query.draws(), ON_A_PLANE);
        return table(draws, query.compared(), List.of(), List.of());
    }

    private Table table(int draws, List<Integer> scenarios, List<Integer> measures, List<Input> inputs) {
        Study study = query.study();
        Valuation valuation = query.valuation();
        MainRuns.Extract perspective = mainRuns.rowOfTotals(valuation, query.perspective());
        int cost = valuation.totalCost();
        Optional<Effect> effect = query.effect();
        Header header = query.header("scenario")
                .add("draw", "run", "cost", "effect", "cost_delta", "effect_delta")
                .named(
                        "measure",
                        measures.stream().map(query.measureNames()::get).toList())
                .named("input", inputs.stream().map(Input::name).toList());
        return header.over(rows -> {
            MainRuns.Comparison addRow = (index, draw, s, totals, baseline) -> {
                int point = query.page().get(index);
                long run = study.runOf(point, draw, scenarios.get(s));
                TableRow row = query.row(study.scenarios().get(scenarios.get(s)), point)
                        .add(
                                draw,
                                run,
                                totals[cost],
                                effect.map(it -> it.of(totals[it.measure()], baseline[it.measure()]))
                                        .orElse(Double.NaN))
                        .add(totals[cost] - baseline[cost])
                        .add(effect.map(it -> it.gain(totals[it.measure()] - baseline[it.measure()]))
                                .orElse(Double.NaN));
                measures.forEach(measure -> row.add(totals[measure]));
                if (!inputs.isEmpty()) {
                    // The run's own values, since a scenario may set what the others draw.
                    double[] values = study.inputs(run).values();
                    inputs.forEach(input -> row.add(values[input.index()]));
                }
                row.to(rows);
            };
            mainRuns.compare(query.page(), draws, scenarios, perspective, addRow);
        });
    }
}
