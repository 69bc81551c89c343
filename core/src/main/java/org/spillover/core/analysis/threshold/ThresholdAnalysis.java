package org.spillover.core.analysis.threshold;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.PointValues;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.OutcomeWording;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.run.RememberedRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** At what value of one input the outcome meets a target. */
public final class ThresholdAnalysis implements Analysis, PartReader {
    private static final int SEARCHES_AT_ONCE = 32;

    @Override
    public String key() {
        return "threshold";
    }

    @Override
    public boolean needsOutcome() {
        return true;
    }

    @Override
    public Optional<Threshold> read(Node written, StudyDraft draft) {
        PointValues.warnIfFarFromTheDraws(draft, written);
        return new ThresholdReader(draft).read(written);
    }

    @Override
    public void checkWithoutModel(Node written, Problems problems) {
        ThresholdReader.keys(written, problems);
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(AnalysisTable.of(
                "threshold",
                (query, runs) -> table(query, runs.source(), query.page()),
                Need.part(Threshold.class, "'outcome:' and 'threshold: {parameter, from, to, target}'"),
                Need.OWN_VALUATION));
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        Optional<Threshold> threshold = query.study().part(Threshold.class);
        if (threshold.isEmpty()) {
            return;
        }
        Optional<String> lack = Need.OWN_VALUATION.lack(query);
        if (lack.isPresent()) {
            page.paragraph("The threshold is left out: " + lack.get() + ".");
            return;
        }
        OutcomeWording outcome = new OutcomeWording(query, threshold.get().outcome());
        Table table = table(query, runs.source(), query.page().firstFew()).without("outcome");
        List<Map<String, @Nullable Object>> rows = table.toList();
        boolean allFound = rows.stream().allMatch(row -> row.get("reason") == null);
        page.table(
                "Threshold" + query.page().remarkOnFirstFew() + ". " + outcome.label(),
                (allFound ? table.holding(rows).without("reason") : table.holding(rows))
                        .headed("parameter", "Parameter")
                        .headed("value", "Value")
                        .worded("target", "Target", outcome::figure)
                        .headed("reason", "Why there is none"));
    }

    private static Table table(Query query, RunSource source, Points points) {
        return query.header("parameter")
                .add("value", "target", "outcome", "reason")
                .over(rows -> {
                    int atOnce = query.valuation().tracesAtOnce(SEARCHES_AT_ONCE);
                    for (int from = 0; from < points.size(); from += atOnce) {
                        addSolutions(query, source, points.slice(from, atOnce), rows);
                    }
                });
    }

    /** Reads these points' runs together, so that searches made on the spot share the threads. */
    private static void addSolutions(Query query, RunSource source, Points some, Table.Rows rows) {
        Study study = query.study();
        Threshold threshold = study.part(Threshold.class).orElseThrow();
        Outcome outcome = threshold.outcome();
        RunSource searched = new RememberedRuns(source, run -> true);
        searched.traces(
                some.stream().mapToLong(point -> threshold.runAt(study, point)).toArray());
        for (int point : some.stream().toArray()) {
            threshold.solution(study, searched, point).ifPresent(solution -> {
                String reason = solution.reason().isEmpty() ? null : solution.reason();
                query.row(threshold.parameter(), point)
                        .add(solution.value().orElse(Double.NaN), threshold.target(), outcome.label(), reason)
                        .to(rows);
            });
        }
    }
}
