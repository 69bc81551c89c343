package org.spillover.core.analysis.totals;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.analysis.estimate.Cells;
import org.spillover.core.analysis.estimate.Estimates;
import org.spillover.core.analysis.estimate.LongCases;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.estimate.MainRuns.Extract;
import org.spillover.core.analysis.estimate.SamplingErrors;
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
        LongCases cases = ofIndividuals()
                ? new LongCases(
                        mainRuns,
                        cells.size(),
                        4 + query.study().blocks() / 2,
                        (first, count) ->
                                new SamplingErrors(mainRuns, query.valuation(), cells.places(first, count)).estimates())
                : new LongCases(mainRuns, cells.size(), 2, (first, count) -> cells.totals(mainRuns, first, count));
        return keys(query.header("scenario").add("horizon"))
                .estimates("value", "delta")
                .last(ofIndividuals() ? SamplingErrors.COLUMNS : List.of())
                .over(rows ->
                        cases.forEach(query, (result, first, count) -> addTotals(result, cells, first, count, rows)));
    }

    private void addTotals(Case result, Cells cells, int first, int count, Table.Rows rows) {
        TableRow start = query.row(result);
        for (int at = 0; at < count; at++) {
            int cell = first + at;
            start.copy()
                    .add(cells.horizon(cell))
                    .addAll(cells.levels(cell))
                    .add(cells.measureName(cell))
                    .estimates(result.value(at), result.delta(at))
                    .last(ofIndividuals() ? SamplingErrors.of(result, at) : List.of())
                    .to(rows);
        }
    }

    private boolean ofIndividuals() {
        return query.study().individuals().isPresent();
    }

    public Table yearly() {
        Cells cells = Cells.yearly(query, query.rows(), query.measures());
        LongCases cases =
                new LongCases(mainRuns, cells.size(), 4, (first, count) -> yearsThenSums(cells.places(first, count)));
        return keys(query.header("scenario").addAll(Years.COLUMNS))
                .estimates("value", "delta", "cumulative", "cumulative_delta")
                .over(rows ->
                        cases.forEach(query, (result, first, count) -> addYears(result, cells, first, count, rows)));
    }

    private void addYears(Case result, Cells cells, int first, int count, Table.Rows rows) {
        TableRow start = query.row(result);
        for (int at = 0; at < count; at++) {
            int cell = first + at;
            Years.addTo(start.copy(), query, cells.period(cell))
                    .addAll(cells.levels(cell))
                    .add(cells.measureName(cell))
                    .estimates(result.value(at), result.delta(at))
                    .estimates(result.value(count + at), result.delta(count + at))
                    .to(rows);
        }
    }

    private Estimates yearsThenSums(int[] places) {
        Valuation valuation = query.valuation();
        Extract both = mainRuns.valued(valuation, 2 * places.length, (run, baseline) -> {
            double[] kept = Arrays.copyOf(valuation.yearlyAt(places, run, baseline), 2 * places.length);
            System.arraycopy(valuation.cumulativeAt(places, run, baseline), 0, kept, places.length, places.length);
            return kept;
        });
        return Estimates.valuesAndDeltas(mainRuns, both, both.size(), cell -> cell);
    }

    private Header keys(Header header) {
        List<String> breakdown = query.breakdown().stream().map(Axis::name).toList();
        return header.add("payer").named("by", breakdown).add("measure");
    }
}
