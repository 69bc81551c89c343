package org.spillover.core.analysis.whatif;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.PointValues;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.Node;
import org.spillover.core.study.StudyPart;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.TextPage;
import org.spillover.core.valuation.Valuation;

/** Whether the verdict on each scenario survives other assumptions. */
public final class WhatIfAnalysis implements Analysis, PartReader {
    private static final Need WHAT_IFS =
            Need.part(WhatIfs.class, "'what_if:', such as {No discounting: {report: {discount: 0}}}");

    @Override
    public String key() {
        return "what_if";
    }

    @Override
    public Optional<StudyPart> read(Node written, StudyDraft draft) {
        PointValues.warnIfFarFromTheDraws(draft, written);
        return Optional.of(new WhatIfReader(draft).read(written));
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(AnalysisTable.of(
                        "what-if",
                        (query, runs) -> new WhatIfTable(
                                        query,
                                        runs.source(),
                                        query.page(),
                                        query.onlyPayer().orElse(Valuation.ALL))
                                .table(),
                        WHAT_IFS,
                        Need.COMPARISON)
                .ofOnePayer());
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        if (WHAT_IFS.lack(query).isEmpty() && Need.COMPARISON.lack(query).isEmpty()) {
            String heading = "What if" + query.page().remarkOnFirstFew() + ". Change from "
                    + query.study().baseline() + query.whose() + (query.hasDraws() ? ", with no input drawn" : "");
            page.table(
                    heading,
                    new WhatIfTable(query, runs.source(), query.page().firstFew(), query.headlinePayer()).inWords());
        }
    }
}
