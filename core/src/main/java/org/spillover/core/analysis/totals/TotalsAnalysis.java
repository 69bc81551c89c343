package org.spillover.core.analysis.totals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Keep;
import org.spillover.core.table.TextPage;

/** Who pays and who gains: at each horizon, year by year and cycle by cycle. */
public final class TotalsAnalysis implements Analysis {
    private static final int MOST_ROWS_PER_PERSON = 60;

    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("summary", (query, runs) -> new KeyFigures(query, runs, List.of(), List.of()).table()),
                AnalysisTable.of("totals", (query, runs) -> new Totals(query, runs).atHorizons()),
                AnalysisTable.of("per-person", (query, runs) -> new PerPerson(query, runs).table(), PerPerson.COUNTED)
                        .fromCycles(),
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

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        if (PerPerson.COUNTED.lack(query).isPresent() || query.study().keep() != Keep.CYCLES) {
            return;
        }
        List<Integer> rows = query.rows().stream()
                .filter(row -> query.breakdown().isEmpty()
                        || query.valuation().rows().get(row).get(0).equals(query.headlinePayer()))
                .toList();
        if ((long) rows.size() * query.page().size() * query.scenarios().size() > MOST_ROWS_PER_PERSON) {
            page.paragraph("The figures for each person are too many to show here. Ask for the table 'per-person'.");
            return;
        }
        List<Integer> measures = Stream.concat(
                        Stream.of(query.valuation().totalCost()), query.effect().map(Effect::measure).stream())
                .distinct()
                .toList();
        page.table(
                "For each person at the start",
                new PerPerson(query, runs).table(List.of(query.lastPeriod()), rows, measures));
    }
}
