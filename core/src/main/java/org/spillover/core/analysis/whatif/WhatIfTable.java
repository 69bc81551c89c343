package org.spillover.core.analysis.whatif;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.model.Report;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Increment;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.table.Figures;
import org.spillover.core.table.Table;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/** Each scenario against the baseline under each what-if, from one payer's point of view, at the longest horizon. */
record WhatIfTable(Query query, RunSource source, Points points, String payer) {
    private static final int POINTS_AT_ONCE = 64;

    Table table() {
        WhatIfs whatIfs = query.study().part(WhatIfs.class).orElseThrow();
        int row = query.rowOf(payer);
        return new Header()
                .add("what_if", "scenario")
                .named("grid", query.study().grid().names())
                .add("cost_delta", "effect_delta", "icer", "verdict")
                .over(rows -> {
                    for (WhatIf whatIf : whatIfs.all()) {
                        Valuation valuation = valuationOf(whatIf);
                        for (int from = 0; from < points.size(); from += POINTS_AT_ONCE) {
                            addRows(whatIfs, whatIf, valuation, row, points.slice(from, POINTS_AT_ONCE), rows);
                        }
                    }
                });
    }

    /** The same rows for a person. */
    Table inWords() {
        String currency = query.study().model().currency();
        return table().headed("what_if", "What if")
                .headed("scenario", "Scenario")
                .worded("cost_delta", "Cost", cost -> Figures.change(cost, currency))
                .worded("effect_delta", query.weighsQalys() ? "QALYs" : "Effect", gain -> Figures.change(gain, ""))
                .worded("icer", "ICER", icer -> Figures.amount(icer, currency))
                .headed("verdict", "Verdict");
    }

    private Valuation valuationOf(WhatIf whatIf) {
        Report report = whatIf.report().apply(query.report().withHorizons(List.of(query.longestHorizon())));
        return query.study().valuation(report.withHorizons(List.of(Collections.max(report.horizons()))));
    }

    private void addRows(WhatIfs whatIfs, WhatIf whatIf, Valuation valuation, int row, Points some, Table.Rows rows) {
        Study study = query.study();
        List<Integer> scenarios = Stream.concat(Stream.of(study.baselineIndex()), query.compared().stream())
                .toList();
        long[] runs = some.stream()
                .boxed()
                .flatMapToLong(point -> scenarios.stream()
                        .mapToLong(scenario ->
                                study.runOf(new RunId(whatIfs.purpose(), point, whatIf.variant(), scenario))))
                .toArray();
        List<double @Nullable []> costsAndEffects = source.valued(runs, valuation, (run, baseline) -> {
            double[] totals = valuation.totals(run, baseline);
            return new double[] {
                totals[valuation.index(0, row, valuation.totalCost())],
                query.effect()
                        .map(effect -> totals[valuation.index(0, row, effect.measure())])
                        .orElse(Double.NaN)
            };
        });
        for (int at = 0; at < runs.length; at++) {
            int scenario = at % scenarios.size();
            double[] own = costsAndEffects.get(at);
            double[] baseline = costsAndEffects.get(at - scenario);
            if (scenario > 0 && own != null && baseline != null) {
                double change = Rounding.beyond(own[1] - baseline[1], baseline[1]);
                Increment increment = new Increment(
                        Rounding.beyond(own[0] - baseline[0], baseline[0]),
                        query.effect().map(effect -> effect.gain(change)).orElse(change));
                new TableRow()
                        .add(whatIf.name(), study.scenarios().get(scenarios.get(scenario)))
                        .addAll(some.cells(some.get(at / scenarios.size())))
                        .add(
                                increment.cost(),
                                increment.gain(),
                                increment.icer(),
                                verdict(increment, valuation.report().qalyValue()))
                        .to(rows);
            }
        }
    }

    private String verdict(Increment increment, OptionalDouble qalyValue) {
        if (Double.isNaN(increment.gain())) {
            return increment.cost() == 0 ? "unchanged" : increment.cost() > 0 ? "pays" : "saves";
        }
        if (Double.isNaN(increment.icer())) {
            return increment.dominance().orElse("unchanged");
        }

        if (qalyValue.isEmpty() || !query.valuesTheEffect()) {
            return "trade-off";
        }
        return increment.gain() * qalyValue.getAsDouble() >= increment.cost() ? "cost-effective" : "not cost-effective";
    }
}
