package org.spillover.core.analysis.individuals;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.study.Individuals;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.table.TextPage;

/** The key {@code individuals}, and what only a study of individuals can show. */
public final class IndividualsAnalysis implements Analysis {
    private static final int MOST_CASES_IN_A_SUMMARY = 20;
    private static final Need PEOPLE = Need.part(Individuals.class, "'individuals: {people: 100000}'");
    private static final Need NO_DRAWS =
            Need.that(query -> !query.hasDraws(), "each of its draws has other inputs and other people");
    private static final Need INDEPENDENT = Need.that(
            query ->
                    query.study().individuals().filter(Individuals::interacting).isEmpty(),
            "its people interact, so none can be run alone");

    @Override
    public List<PartReader> readers() {
        return List.of(new IndividualsReader());
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of("settling", (query, runs) -> new Settling(query, runs).table(), PEOPLE, NO_DRAWS)
                        .ofOnePayer()
                        .fromCycles()
                        .notInWorkbook(),
                AnalysisTable.of("spread", (query, runs) -> new Spread(query).table(), PEOPLE, NO_DRAWS, INDEPENDENT)
                        .ofOnePayer()
                        .reading("people"),
                AnalysisTable.of("history", (query, runs) -> new Histories(query).table(), PEOPLE)
                        .reading("person", "people")
                        .notInWorkbook());
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        if (PEOPLE.lack(query).isPresent()) {
            return;
        }
        Individuals individuals = query.study().individuals().orElseThrow();
        page.paragraph(String.format(
                Locale.ROOT,
                "These are means over %s%,d people%s (seed %d), scaled to the model's population. The table 'totals'"
                        + " has every standard error. One that rests on a handful of people is too small, or even 0.",
                individuals.interacting() ? individuals.blocks() + " populations of " : "",
                individuals.people(),
                query.hasDraws() ? " in each draw" : "",
                individuals.seed()));
        if (!query.hasDraws() && (long) query.page().size() * query.scenarios().size() <= MOST_CASES_IN_A_SUMMARY) {
            page.table("Standard errors from sampling people" + query.whose(), new Settling(query, runs).headlines());
        }
    }
}
