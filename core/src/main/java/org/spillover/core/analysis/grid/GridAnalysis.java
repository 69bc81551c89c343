package org.spillover.core.analysis.grid;

import java.util.List;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;

/** One figure across a grid: as a map over two of its parameters, or ranked along one. */
public final class GridAnalysis implements Analysis {
    private static final Need TWO_AXES =
            Need.that(query -> query.study().grid().axes().size() >= 2, "it needs a grid over two parameters or more");

    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("heat-map", (query, runs) -> new HeatMap(query, runs).squares(), TWO_AXES)
                        .reading("x", "y", "resolution")
                        .notInWorkbook(),
                AnalysisTable.of(
                                "break-even-line",
                                (query, runs) -> new HeatMap(query, runs).breakEvenLine(),
                                TWO_AXES,
                                Need.COMPARISON)
                        .reading("x", "y", "resolution")
                        .notInWorkbook(),
                AnalysisTable.of("ranking", (query, runs) -> new Ranking(query, runs).table(), Ranking::lack)
                        .reading("across", "order")
                        .notInWorkbook());
    }
}
