package org.spillover.core.analysis.calibration;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.calibration.posterior.PosteriorTables;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.OutcomeReader;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** Which values of some inputs bring the model nearest to outside figures. */
public final class CalibrationAnalysis implements Analysis, PartReader {
    private static final Need CALIBRATION = Need.part(Calibration.class, "'calibrate:', with parameters and targets");

    private static final Need BAYESIAN = Need.that(
            query -> query.study()
                    .part(Calibration.class)
                    .flatMap(Calibration::sampler)
                    .isPresent(),
            "it needs 'calibrate:', with 'method: bayesian'");

    @Override
    public String key() {
        return "calibrate";
    }

    @Override
    public Optional<Calibration> read(Node written, StudyDraft draft) {
        return new CalibrationReader(
                        draft.design(),
                        new OutcomeReader(draft.design(), draft.warnings()),
                        draft.problems(),
                        draft.warnings())
                .read(written);
    }

    @Override
    public void checkWithoutModel(Node written, Problems problems) {
        CalibrationReader.checkWithoutModel(written, problems);
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(
                AnalysisTable.of(
                        "calibrated",
                        (query, runs) -> new FitTables(query, runs.source(), query.page()).values(),
                        CALIBRATION,
                        Need.OWN_VALUATION),
                AnalysisTable.of(
                        "calibration",
                        (query, runs) -> new FitTables(query, runs.source(), query.page()).targets(),
                        CALIBRATION,
                        Need.OWN_VALUATION),
                ofPosterior("posterior", PosteriorTables::parameters),
                ofPosterior("posterior-draws", PosteriorTables::draws),
                ofPosterior("posterior-targets", PosteriorTables::targets),
                ofPosterior("posterior-notes", PosteriorTables::notes),
                ofPosterior("posterior-rounds", PosteriorTables::rounds),
                ofPosterior("posterior-density", PosteriorTables::densities).notInWorkbook(),
                ofPosterior("posterior-pairs", PosteriorTables::pairs).notInWorkbook());
    }

    private static AnalysisTable ofPosterior(String name, Function<PosteriorTables, Table> table) {
        return AnalysisTable.of(
                name, (query, runs) -> table.apply(posterior(query, runs, query.page())), BAYESIAN, Need.OWN_VALUATION);
    }

    private static PosteriorTables posterior(Query query, MainRuns runs, Points points) {
        Calibration calibration = query.study().part(Calibration.class).orElseThrow();
        return new PosteriorTables(
                query,
                points,
                calibration.sampler().orElseThrow(),
                point -> calibration.latestRound(query.study(), runs.source(), point));
    }

    @Override
    public Optional<String> caution(Study study) {
        return study.part(Calibration.class)
                .map(any -> "The first figures are from before the calibration, which follows them.");
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        if (CALIBRATION.lack(query).isPresent()) {
            return;
        }
        Optional<String> lack = Need.OWN_VALUATION.lack(query);
        if (lack.isPresent()) {
            page.paragraph("The calibration is left out: " + lack.get() + ".");
            return;
        }
        String where = query.page().remarkOnFirstFew();
        if (BAYESIAN.lack(query).isEmpty()) {
            posterior(query, runs, query.page().firstFew()).summarise(page, where);
            return;
        }
        new FitTables(query, runs.source(), query.page().firstFew()).summarise(page, where);
    }
}
