package org.spillover.core.analysis.financing;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.Node;
import org.spillover.core.study.Keep;
import org.spillover.core.study.StudyPart;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.TextPage;

/** Who pays whom under the report's financing, and who may overspend. */
public final class FinancingAnalysis implements Analysis, PartReader {
    private static final Need RULES = Need.that(
            query -> !query.report().financing().rules().isEmpty(), "it needs rules under 'financing' in its report");

    private static final Need AMOUNTS = Need.that(
            query -> !BudgetRisk.ceilings(query).isEmpty(),
            "it needs an amount. Give 'above' or 'extra_above' in the query, or 'budget_risk' in the study");

    @Override
    public String key() {
        return "budget_risk";
    }

    @Override
    public Optional<? extends StudyPart> read(Node written, StudyDraft draft) {
        return Optional.of(Ceilings.read(written, draft));
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("financing", (query, runs) -> new Payments(query, runs).table(), RULES)
                        .fromCycles(),
                AnalysisTable.of(
                                "budget-risk",
                                (query, runs) -> new BudgetRisk(query, runs).table(),
                                Need.DRAWS,
                                AMOUNTS)
                        .reading(Ceilings.ABOVE, Ceilings.EXTRA_ABOVE)
                        .fromCycles());
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        boolean hasCycles = query.study().keep() == Keep.CYCLES;
        if (RULES.lack(query).isEmpty()) {
            new Payments(query, runs).summarise(page, hasCycles);
        }
        if (query.hasDraws() && AMOUNTS.lack(query).isEmpty()) {
            if (hasCycles) {
                new BudgetRisk(query, runs).summarise(page);
            } else {
                page.paragraph("The chance of passing a budget needs yearly figures. Remove 'keep: totals'.");
            }
        }
    }
}
