package org.spillover.core.analysis.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.valuation.Valuation;

/** Some of a valuation's figures: every combination of these periods, rows and measures, numbered with measures fastest. */
public record Cells(Valuation valuation, List<Integer> periods, List<Integer> rows, List<Integer> measures) {

    /** The same rows and measures in each of the query's years. */
    public static Cells yearly(Query query, List<Integer> rows, List<Integer> measures) {
        return new Cells(
                query.valuation(), IntStream.range(0, query.years()).boxed().toList(), rows, measures);
    }

    public int size() {
        return periods.size() * rows.size() * measures.size();
    }

    /** The cell at these positions in the three lists. */
    public int at(int period, int row, int measure) {
        return (period * rows.size() + row) * measures.size() + measure;
    }

    public int period(int cell) {
        return periods.get(cell / measures.size() / rows.size());
    }

    public double horizon(int cell) {
        return valuation.report().horizons().get(period(cell));
    }

    /** The payer, then the levels of the breakdown. */
    public List<String> levels(int cell) {
        return valuation.rows().get(row(cell));
    }

    public String measureName(int cell) {
        return valuation.measures().get(measure(cell)).name();
    }

    /** Where each of some cells stands in the valuation's arrays. */
    public int[] places(int first, int count) {
        return IntStream.range(first, first + count)
                .map(cell -> valuation.index(period(cell), row(cell), measure(cell)))
                .toArray();
    }

    /** The value and delta of each cell among the totals. */
    public Estimates totals(MainRuns mainRuns) {
        return totals(mainRuns, 0, size());
    }

    /** The same for some of the cells. */
    public Estimates totals(MainRuns mainRuns, int first, int count) {
        int[] places = places(first, count);
        return Estimates.valuesAndDeltas(mainRuns, mainRuns.totals(valuation), places.length, cell -> places[cell]);
    }

    /** The valuation's row. */
    public int row(int cell) {
        return rows.get(cell / measures.size() % rows.size());
    }

    private int measure(int cell) {
        return measures.get(cell % measures.size());
    }
}
