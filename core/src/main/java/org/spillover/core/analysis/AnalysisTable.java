package org.spillover.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.table.Table;

/**
 * A table that an analysis offers, and what it needs. Whether a study has the table is known without making it.
 *
 * @param parameters the query parameters that it reads, beyond those of every table
 * @param needsCycles whether it needs more of the main runs than their totals
 * @param maker is called only when the needs are met, and reads no run until rows are asked for
 */
public record AnalysisTable(
        String name,
        List<Need> needs,
        List<String> parameters,
        boolean needsCycles,
        boolean inWorkbook,
        BiFunction<Query, MainRuns, Table> maker) {
    public static AnalysisTable of(String name, BiFunction<Query, MainRuns, Table> maker, Need... needs) {
        return new AnalysisTable(name, List.of(needs), List.of(), false, true, maker);
    }

    public AnalysisTable reading(String... names) {
        return new AnalysisTable(name, needs, List.of(names), needsCycles, inWorkbook, maker);
    }

    public AnalysisTable fromCycles() {
        return new AnalysisTable(name, needs, parameters, true, inWorkbook, maker);
    }

    /** For a table from one payer's point of view. If the query names the payer, a last column says whose it is. */
    public AnalysisTable ofOnePayer() {
        return new AnalysisTable(name, needs, parameters, needsCycles, inWorkbook, (query, runs) -> {
            Table table = maker.apply(query, runs);
            return query.onlyPayer()
                    .filter(payer -> !table.columns().contains("payer"))
                    .map(payer -> table.with("payer", payer))
                    .orElse(table);
        });
    }

    /** For a table that only feeds a chart, or that needs a choice to be made. */
    public AnalysisTable notInWorkbook() {
        return new AnalysisTable(name, needs, parameters, needsCycles, false, maker);
    }

    /** What the study or the query lacks for this table, if anything. */
    public Optional<String> lack(Query query) {
        return needs.stream().flatMap(need -> need.lack(query).stream()).findFirst();
    }

    /** @throws org.spillover.core.input.BadInputException if it makes no sense for this study or query, saying why */
    public Table make(Query query, MainRuns runs) {
        Query about = query.about(name);
        lack(about).ifPresent(reason -> {
            throw about.refusal(reason);
        });
        return maker.apply(about, runs).named(name);
    }
}
