package org.spillover.core.analysis.totals;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.estimate.Cells;
import org.spillover.core.analysis.estimate.Estimates;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.model.Measure;
import org.spillover.core.model.read.rewrite.PeopleMeasure;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.Period;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** The totals of each payer and level of the breakdown, divided by the people who are in it when the report begins. */
record PerPerson(Query query, MainRuns mainRuns) {
    static final Need COUNTED =
            Need.that(query -> query.measure(PeopleMeasure.NAME).isPresent(), "it needs 'per_person: true'");

    private static final int FIGURES = 3;

    /** At the query's horizons. A formula is no sum over people, and so is left out. */
    Table table() {
        int people = query.measure(PeopleMeasure.NAME).orElseThrow();
        List<Integer> sums = query.measures().stream()
                .filter(measure -> measure != people && isASum(measure))
                .toList();
        return table(query.periods(), query.rows(), sums);
    }

    Table table(List<Integer> periods, List<Integer> rowsShown, List<Integer> measures) {
        Cells cells = new Cells(query.valuation(), periods, rowsShown, measures);
        Estimates estimates =
                new Estimates(mainRuns, amountsThenPeople(cells), FIGURES * cells.size(), (figure, run, baseline) -> {
                    int amount = figure / FIGURES;
                    int people = cells.size() + amount;
                    return switch (figure % FIGURES) {
                        case 0 -> run[people];
                        case 1 -> run[amount] / run[people];
                        default -> run[amount] / run[people] - baseline[amount] / baseline[people];
                    };
                });
        return query.header("scenario")
                .add("horizon", "payer")
                .named("by", query.breakdown().stream().map(Axis::name).toList())
                .add("measure")
                .estimates("people", "value", "delta")
                .over(rows -> estimates.forEach(query, result -> {
                    for (int cell = 0; cell < cells.size(); cell++) {
                        query.row(result)
                                .add(cells.horizon(cell))
                                .addAll(cells.levels(cell))
                                .add(cells.measureName(cell))
                                .estimates(Arrays.copyOfRange(result.figures(), FIGURES * cell, FIGURES * (cell + 1)))
                                .to(rows);
                    }
                }));
    }

    private boolean isASum(int measure) {
        ReportedMeasure reported = query.valuation().measures().get(measure);
        return reported.name().equals(ReportedMeasure.NET_SOCIAL_VALUE)
                || (reported.kind() != Measure.Kind.FORMULA && reported.kind() != Measure.Kind.FORMULA_BY_YEAR);
    }

    private MainRuns.Extract amountsThenPeople(Cells cells) {
        Valuation valuation = query.valuation();
        int people = query.measure(PeopleMeasure.NAME).orElseThrow();
        List<Period> start = List.of(Period.upTo(0, query.study().model().timeline()));
        int[] places = cells.places(0, cells.size());
        return mainRuns.valued(valuation, 2 * places.length, (run, baseline) -> {
            double[] totals = valuation.totals(run, baseline);
            double[] atStart = valuation.over(start, run, baseline);
            double[] kept = new double[2 * places.length];
            for (int cell = 0; cell < places.length; cell++) {

                kept[cell] = totals[places[cell]];
                kept[places.length + cell] = atStart[valuation.index(0, cells.row(cell), people)];
            }
            return kept;
        });
    }
}
