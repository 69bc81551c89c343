package org.spillover.core.analysis.totals;

import java.util.List;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;

/** Who pays and who gains: at each horizon, year by year and cycle by cycle. */
public final class TotalsAnalysis implements Analysis {
    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("summary", (query, runs) -> new KeyFigures(query, runs, List.of(), List.of()).table()),
                AnalysisTable.of("totals", (query, runs) -> new Totals(query, runs).atHorizons()),
                AnalysisTable.of("yearly", (query, runs) -> new Totals(query, runs).yearly())
                        .fromCycles(),
                AnalysisTable.of(
                                "net-benefit", (query, runs) -> new NetBenefit(query, runs).overTime(), Need.COMPARISON)
                        .fromCycles()
                        .notInWorkbook(),
                AnalysisTable.of(
                                "break-even", (query, runs) -> new NetBenefit(query, runs).breakEven(), Need.COMPARISON)
                        .fromCycles(),
                AnalysisTable.of("budget-impact", (query, runs) -> new BudgetImpact(query, runs).table())
                        .reading("per", "members")
                        .fromCycles(),
                AnalysisTable.of("people", (query, runs) -> new Traces(query, runs).byState())
                        .fromCycles()
                        .notInWorkbook(),
                AnalysisTable.of("cycles", (query, runs) -> new Traces(query, runs).ofOneRun())
                        .reading("run")
                        .fromCycles()
                        .notInWorkbook());
    }
}
