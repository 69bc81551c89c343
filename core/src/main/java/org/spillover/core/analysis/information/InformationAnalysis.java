package org.spillover.core.analysis.information;

import java.util.List;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.decision.Strategies;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.table.Table;

/** What it would be worth to know more before choosing. */
public final class InformationAnalysis implements Analysis {
    private static final Need DRAWN_INPUTS =
            Need.that(query -> !query.study().drawnInputs().isEmpty(), "its draws vary no parameter, only chance");
    private static final Need QALY_VALUE =
            Need.that(query -> query.report().qalyValue().isPresent(), "it has no qaly_value");

    @Override
    public List<AnalysisTable> tables() {
        return List.of(AnalysisTable.of(
                        "evppi",
                        InformationAnalysis::evppi,
                        Need.EFFECT,
                        Need.DRAWS,
                        Need.CHOICE,
                        DRAWN_INPUTS,
                        QALY_VALUE)
                .ofOnePayer());
    }

    private static Table evppi(Query query, MainRuns runs) {
        Strategies strategies = new Strategies(query, runs);
        double qalyValue = query.report().qalyValue().orElseThrow();
        int draws = Math.min(query.draws(), Evppi.MOST_DRAWS);
        return query.header("parameter")
                .addAll(Evppi.COLUMNS)
                .over(rows -> strategies.eachPoint(
                        draws,
                        () -> new Evppi(runs, qalyValue, strategies.names().size(), draws),
                        (values, point) -> values.addTo(rows, input -> query.row(input, point))));
    }
}
