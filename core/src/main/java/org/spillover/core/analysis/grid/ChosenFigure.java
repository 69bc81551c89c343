package org.spillover.core.analysis.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.estimate.Cells;
import org.spillover.core.analysis.query.Arguments;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Study;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** The one figure that a heat map or a ranking shows: what the query names, else the study's outcome, else the headline. */
record ChosenFigure(String payer, int measure, int period) {

    static ChosenFigure of(Query query) {
        Valuation valuation = query.valuation();
        Arguments arguments = query.arguments();
        Optional<Outcome> outcome = query.study().outcome();
        return new ChosenFigure(
                query.onlyPayer().or(() -> outcome.map(Outcome::payer)).orElse(Valuation.ALL),
                arguments
                        .only("measure", query.measureNames())
                        .or(() -> outcome.filter(own -> own.kind() != Outcome.Kind.ICER)
                                .map(Outcome::measure))
                        .or(() -> query.measure(ReportedMeasure.NET_SOCIAL_VALUE))
                        .orElse(valuation.totalCost()),
                outcome.filter(own -> !arguments.has("horizon"))
                        .map(own -> query.report().horizons().indexOf(own.horizon()))
                        .filter(period -> period >= 0)
                        .orElse(query.lastPeriod()));
    }

    static int scenario(Query query) {
        Study study = query.study();
        int last = study.scenarios().size() - 1;
        return query.arguments()
                .only("scenario", study.scenarios())
                .or(() -> study.outcome().map(Outcome::scenario))
                .orElse(last == study.baselineIndex() ? Math.max(0, last - 1) : last);
    }

    static Header addTo(Header header) {
        return header.add("horizon", "payer", "measure").estimates("value", "delta");
    }

    /** Ends a row under {@link #addTo(Header)}. */
    static TableRow addTo(TableRow row, Cells cells, int cell, Case result) {
        return row.add(cells.horizon(cell), cells.levels(cell).get(0), cells.measureName(cell))
                .estimates(result.value(cell), result.delta(cell));
    }

    Cells in(Query query, List<Integer> rows) {
        return new Cells(query.valuation(), List.of(period), rows, List.of(measure));
    }

    /** Each grid axis held at the first value that the query leaves it, for the caller to free some. */
    static List<Points.Kept> heldAxes(Query query) {
        List<Points.Kept> axes = new ArrayList<>();
        for (int axis = 0; axis < query.study().grid().axes().size(); axis++) {
            axes.add(query.page().axis(axis).first());
        }
        return axes;
    }
}
