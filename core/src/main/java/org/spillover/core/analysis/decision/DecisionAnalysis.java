package org.spillover.core.analysis.decision;

import java.util.List;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;

/** The choice among a study's scenarios by their cost and effect, and the draws behind it. */
public final class DecisionAnalysis implements Analysis {
    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("frontier", (query, runs) -> new Decision(query, runs).frontier(), Need.EFFECT)
                        .ofOnePayer(),
                AnalysisTable.of(
                                "acceptability",
                                (query, runs) -> new Decision(query, runs).acceptability(),
                                Need.EFFECT,
                                Need.DRAWS,
                                Need.CHOICE)
                        .ofOnePayer()
                        .reading("qaly_max", "qaly_steps"),
                AnalysisTable.of("draws", (query, runs) -> new Draws(query, runs).all(), Need.DRAWS)
                        .ofOnePayer(),
                AnalysisTable.of(
                                "plane",
                                (query, runs) -> new Draws(query, runs).plane(),
                                Need.DRAWS,
                                Need.EFFECT,
                                Need.COMPARISON)
                        .ofOnePayer()
                        .notInWorkbook());
    }
}
