package org.spillover.core.analysis.tornado;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** Which inputs move the outcome most. */
public final class TornadoAnalysis implements Analysis, PartReader {

    @Override
    public String key() {
        return "tornado";
    }

    @Override
    public boolean needsOutcome() {
        return true;
    }

    @Override
    public Optional<Tornado> read(Node written, StudyDraft draft) {
        PointValues.warnIfFarFromTheDraws(draft, written);
        return new TornadoReader(draft).read(written);
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(AnalysisTable.of(
                "tornado",
                (query, runs) -> table(query, runs.source(), query.page()),
                Need.part(Tornado.class, "'outcome:' and 'tornado:', such as 'tornado: all'")));
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        Optional<Tornado> tornado = query.study().part(Tornado.class);
        if (tornado.isPresent()) {
            OutcomeWording outcome = new OutcomeWording(query, tornado.get().outcome());
            page.table(
                    "Tornado" + query.page().remarkOnFirstFew() + ". " + outcome.label(),
                    table(query, runs.source(), query.page().firstFew())
                            .without("outcome")
                            .headed("parameter", "Parameter")
                            .headed("low", "Low")
                            .headed("high", "High")
                            .worded("outcome_low", "At low", outcome::figure)
                            .worded("outcome_high", "At high", outcome::figure)
                            .worded("outcome_base", "Base case", outcome::figure)
                            .worded("swing", "Swing", outcome::figure)
                            .headed("verdict_low", "Verdict at low")
                            .headed("verdict_high", "Verdict at high")
                            .headed("verdict_base", "Base verdict"));
        }
    }

    private static Table table(Query query, RunSource source, Points points) {
        Tornado tornado = query.study().part(Tornado.class).orElseThrow();
        return query.header("parameter")
                .add("low", "high", "outcome_low", "outcome_high", "outcome_base", "swing", "outcome")
                .gained(
                        "tornado",
                        isOfAnIcer(tornado) ? List.of("verdict_low", "verdict_high", "verdict_base") : List.of())
                .over(rows -> points.stream().forEach(point -> addBars(query, source, tornado, point, rows)));
    }

    private static void addBars(Query query, RunSource source, Tornado tornado, int point, Table.Rows rows) {
        tornado.result(query.study(), query.valuation(), source, point).ifPresent(result -> {
            for (Tornado.Swing swing : result.swings()) {
                Tornado.Bar bar = swing.bar();
                query.row(bar.parameter(), point)
                        .add(bar.range().cell(bar.low()), bar.range().cell(bar.high()))
                        .add(
                                swing.atLow().value(),
                                swing.atHigh().value(),
                                result.base().value(),
                                swing.width())
                        .add(tornado.outcome().label())
                        .addAll(
                                isOfAnIcer(tornado)
                                        ? verdicts(swing.atLow(), swing.atHigh(), result.base())
                                        : List.of())
                        .to(rows);
            }
        });
    }

    private static boolean isOfAnIcer(Tornado tornado) {
        return tornado.outcome().kind() == Outcome.Kind.ICER;
    }

    private static List<@Nullable Object> verdicts(Outcome.Figure... figures) {
        List<@Nullable Object> verdicts = new ArrayList<>();
        for (Outcome.Figure figure : figures) {
            verdicts.add(figure.dominance().orElse(null));
        }
        return verdicts;
    }
}
