package org.spillover.core.analysis.information;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.decision.Acceptability;
import org.spillover.core.analysis.decision.Strategies;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** What it would be worth to know more before choosing. */
public final class InformationAnalysis implements Analysis, PartReader {
    private static final Need DRAWN_INPUTS =
            Need.that(query -> !query.study().drawnInputs().isEmpty(), "its draws vary no parameter, only chance");
    private static final Need QALY_VALUE =
            Need.that(query -> query.report().qalyValue().isPresent(), "it has no qaly_value");
    private static final Need TRIALS =
            Need.that(query -> !information(query).trials().isEmpty(), "it needs 'information:', with trials");

    private static final AnalysisTable EVPPI = AnalysisTable.of(
            "evppi",
            (query, runs) -> evppi(query, runs, query.page()),
            Need.EFFECT,
            Need.DRAWS,
            Need.CHOICE,
            DRAWN_INPUTS,
            QALY_VALUE);

    @Override
    public String key() {
        return "information";
    }

    @Override
    public Optional<Information> read(Node written, StudyDraft draft) {
        if (draft.sampling().draws() == 0) {
            checkWithoutModel(written, draft.problems());
            throw written.error(
                    "The value of information is worked out from draws. Add 'uncertainty: {draws: 10000}'.");
        }
        StudyNames names = new StudyNames(draft);
        Information information = new InformationReader(names, draft.problems()).read(written);
        information.trials().stream()
                .flatMap(trial -> trial.observes().stream())
                .forEach(observed -> draft.problems().check(() -> names.preview(observed)));
        return Optional.of(information);
    }

    @Override
    public void checkWithoutModel(Node written, Problems problems) {
        InformationReader.keys(written, problems);
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                EVPPI.ofOnePayer(),
                AnalysisTable.of(
                                "evppi-curve",
                                (query, runs) -> evppi(query, runs, query.page(), Acceptability.qalyValues(query)),
                                Need.EFFECT,
                                Need.DRAWS,
                                Need.CHOICE,
                                DRAWN_INPUTS)
                        .ofOnePayer()
                        .reading("qaly_max", "qaly_steps")
                        .notInWorkbook(),
                AnalysisTable.of(
                                "evsi",
                                (query, runs) -> evsi(query, runs, query.page()),
                                TRIALS,
                                Need.EFFECT,
                                Need.CHOICE,
                                QALY_VALUE)
                        .ofOnePayer());
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        if (query.study().part(Information.class).isEmpty()) {
            return;
        }
        Optional<String> lack = EVPPI.lack(query)
                .or(() -> query.arguments().has("payer") && query.payers().size() > 1
                        ? Optional.of("it takes one payer's point of view")
                        : Optional.empty());
        if (lack.isPresent()) {
            page.paragraph("The value of information is left out: " + lack.get() + ".");
            return;
        }
        Points points = query.page().firstFew();
        InformationSummary summary = new InformationSummary(query, page);
        summary.inputs(evppi(query, runs, points));
        if (TRIALS.lack(query).isEmpty()) {
            summary.trials(evsi(query, runs, points));
        }
    }

    private static Table evppi(Query query, MainRuns runs, Points points) {
        return evppi(query, runs, points, query.report().qalyValue().stream().toArray());
    }

    private static Table evppi(Query query, MainRuns runs, Points points, double[] qalyValues) {
        Evppi evppi = new Evppi(information(query), qalyValues, runs.room());
        Strategies strategies = new Strategies(query, runs);
        return Evppi.addColumnsTo(query.header("parameter"))
                .over(rows -> eachPoint(
                        query,
                        strategies,
                        points,
                        (increments, point) -> evppi.addTo(
                                rows,
                                increments,
                                new StudyInputs(query.study(), point),
                                name -> query.row(name, point))));
    }

    private static Table evsi(Query query, MainRuns runs, Points points) {
        Evsi evsi = new Evsi(
                information(query),
                query.report().qalyValue().orElseThrow(),
                query.report().costs());
        Strategies strategies = new Strategies(query, runs);
        return new Header()
                .add("trial", "size")
                .named("grid", query.study().grid().names())
                .addAll(evsi.columns())
                .over(rows -> eachPoint(
                        query,
                        strategies,
                        points,
                        (increments, point) -> evsi.addTo(
                                rows,
                                increments,
                                new StudyInputs(query.study(), point),
                                query.page().cells(point))));
    }

    private static void eachPoint(
            Query query, Strategies strategies, Points points, ObjIntConsumer<Increments> finish) {
        int count = strategies.names().size();
        int draws = Increments.usable(query.draws(), count);
        strategies.eachPoint(points, draws, () -> new Increments(count, draws), finish);
    }

    private static Information information(Query query) {
        return query.study().part(Information.class).orElse(Information.NONE);
    }
}
