package org.spillover.core.analysis.assumptions;

import java.util.List;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;

/** What went into a study. */
public final class AssumptionsAnalysis implements Analysis {
    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("settings", (query, runs) -> new Assumptions(query).settings()),
                AnalysisTable.of("inputs", (query, runs) -> new Assumptions(query).inputs()),
                AnalysisTable.of("measures", (query, runs) -> new Assumptions(query).measures()));
    }
}
