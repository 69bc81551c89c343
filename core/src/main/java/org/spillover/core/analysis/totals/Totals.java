package org.spillover.core.analysis.totals;

import java.util.List;
import org.spillover.core.analysis.estimate.Cells;
import org.spillover.core.analysis.estimate.Estimates;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.MainRuns.Extract;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.query.Years;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.table.Table;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.Valuation;

/** Every measure by payer and breakdown: at each horizon, and year by year. */
public record Totals(Query query, MainRuns mainRuns) {

    public Table atHorizons() {
        Cells cells = new Cells(query.valuation(), query.periods(), query.rows(), query.measures());
        Estimates estimates = cells.totals(mainRuns);
        return keys(query.header("scenario").add("horizon"))
                .estimates("value", "delta")
                .over(rows -> estimates.forEach(query, result -> addTotals(result, cells, rows)));
    }

    private void addTotals(Case result, Cells cells, Table.Rows rows) {
        TableRow start = query.row(result);
        for (int cell = 0; cell < cells.size(); cell++) {
            start.copy()
                    .add(cells.horizon(cell))
                    .addAll(cells.levels(cell))
                    .add(cells.measureName(cell))
                    .estimates(result.value(cell), result.delta(cell))
                    .to(rows);
        }
    }

    public Table yearly() {
        Cells cells = Cells.yearly(query, query.rows(), query.measures());
        Estimates estimates = Estimates.valuesAndDeltas(mainRuns, yearsThenSums(cells), 2 * cells.size(), cell -> cell);
        return keys(query.header("scenario").addAll(Years.COLUMNS))
                .estimates("value", "delta", "cumulative", "cumulative_delta")
                .over(rows -> estimates.forEach(query, result -> addYears(result, cells, rows)));
    }

    private void addYears(Case result, Cells cells, Table.Rows rows) {
        TableRow start = query.row(result);
        int sums = cells.size();
        for (int cell = 0; cell < sums; cell++) {
            Years.addTo(start.copy(), query, cells.period(cell))
                    .addAll(cells.levels(cell))
                    .add(cells.measureName(cell))
                    .estimates(result.value(cell), result.delta(cell))
                    .estimates(result.value(sums + cell), result.delta(sums + cell))
                    .to(rows);
        }
    }

    private Extract yearsThenSums(Cells cells) {
        Valuation valuation = query.valuation();
        int[] places = cells.places();
        return mainRuns.valued(valuation, 2 * places.length, (run, baseline) -> {
            double[] yearly = valuation.yearly(run, baseline, false);
            double[] cumulative = valuation.cumulative(run, baseline);
            double[] kept = new double[2 * places.length];
            for (int cell = 0; cell < places.length; cell++) {
                kept[cell] = yearly[places[cell]];
                kept[places.length + cell] = cumulative[places[cell]];
            }
            return kept;
        });
    }

    private Header keys(Header header) {
        List<String> breakdown = query.breakdown().stream().map(Axis::name).toList();
        return header.add("payer").named("by", breakdown).add("measure");
    }
}
