package org.spillover.core.analysis.best;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Fields;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.Node;
import org.spillover.core.study.Study;
import org.spillover.core.study.StudyPart;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.TextPage;

/** The most of a measure that fits the payers' budgets. */
public final class BestAnalysis implements Analysis, PartReader {
    private static final Need KEY =
            Need.part(Best.class, "'best:', such as 'best: {maximise: qalys, within: [{per_year: 40e6}]}'");

    private static final Need FIGURES = query -> query.study()
            .part(Best.class)
            .flatMap(best -> Policies.figures(best, query).lack());

    private static final Need LIMITS = Need.that(
            query -> query.study()
                    .part(Best.class)
                    .filter(best -> best.budgets().isEmpty())
                    .isEmpty(),
            "its 'best' has no limits. Add them under 'within'");

    @Override
    public String key() {
        return "best";
    }

    @Override
    public Optional<? extends StudyPart> read(Node written, StudyDraft draft) {
        return new BestReader(draft, draft.design()).read(written);
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("best", (query, runs) -> new BestTables(query, runs).ranking(), KEY, FIGURES)
                        .reading(BestTables.RUNNERS_UP),
                AnalysisTable.of(
                        "best-limits", (query, runs) -> new BestTables(query, runs).limits(), KEY, FIGURES, LIMITS),
                AnalysisTable.of(
                        "best-curve", (query, runs) -> new BestTables(query, runs).curve(), KEY, FIGURES, LIMITS));
    }

    @Override
    public Map<String, Object> describe(Study study) {
        return study.part(Best.class)
                .map(best -> Map.of(key(), describe(best, study)))
                .orElse(Map.of());
    }

    private static Object describe(Best best, Study study) {
        String forEach = best.forEach().isPresent()
                ? study.grid().names().get(best.forEach().getAsInt())
                : null;
        return new Fields()
                .put("objective", best.objective())
                .put("for_each", forEach)
                .put(
                        "limits",
                        best.budgets().stream().map(BestAnalysis::describe).toList())
                .map();
    }

    private static Object describe(Budget budget) {
        return new Fields()
                .put("name", budget.name())
                .put("payer", budget.payer())
                .put("per_year", budget.perYear())
                .put("amount", budget.amount())
                .putNumber("horizon", budget.horizon())
                .map();
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        Optional<String> lack = FIGURES.lack(query);
        if (lack.isPresent()) {
            page.paragraph("There is no best policy: " + lack.get() + ".");
        } else if (KEY.lack(query).isEmpty()) {
            new BestSummary(new BestTables(query, runs)).writeTo(page);
        }
    }
}
