package org.spillover.results.query;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.BadInputException;
import org.spillover.core.study.Study;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import org.spillover.results.store.RunReader;
import org.spillover.results.store.StoredStudy;

/** Translates between HTTP and the analyses, which are the very ones that {@code spillover run} prints with. */
@Singleton
public final class Results {
    /** An answer from no more runs than this takes little memory, and is not worth keeping. */
    private static final int FEW_RUNS = 100;

    private final StudyPaths paths;
    private final RunReader runs;
    private final KeptAnswers keptAnswers;
    private final Lanes lanes;

    Results(StudyPaths paths, RunReader runs, KeptAnswers keptAnswers, Lanes lanes) {
        this.paths = paths;
        this.runs = runs;
        this.keptAnswers = keptAnswers;
        this.lanes = lanes;
    }

    public void describe(RoutingContext request) {
        request.response()
                .putHeader("Content-Type", Format.JSON.mediaType())
                .end(Description.of(paths.study(request)).toBuffer());
    }

    public void table(RoutingContext request) {
        StoredStudy stored = paths.study(request);
        TableName table = tableNamed(request.pathParam("table"));
        Format standard = table == TableName.ALL ? Format.XLSX : Format.JSON;
        answer(request, stored, Question.of(stored.id(), table, standard, request));
    }

    public void cycles(RoutingContext request) {
        StoredStudy stored = paths.study(request);
        String run = request.pathParam("n");
        long count = stored.study().runs();
        if (!run.matches("[0-9]{1,18}") || Long.parseLong(run) >= count) {
            throw new Refusal(404, "There is no run '" + run + "'. This study has runs 0 to " + (count - 1) + ".");
        }
        if (!runs.holds(stored, Long.parseLong(run))) {
            throw new Refusal(409, "Run " + run + " has not finished.");
        }
        Question question = Question.of(stored.id(), TableName.CYCLES, Format.JSON, request);
        answer(request, stored, question.with("run", run));
    }

    private void answer(RoutingContext request, StoredStudy stored, Question question) {
        Study study = stored.study();
        Query query = Analyses.query(study, question.parameters());
        boolean partial = !stored.complete() || query.draws() < study.draws();
        Tables tables = Tables.of(study, runs.runsOf(stored, request.response()::closed));
        Export export =
                (partial ? tables.noting("partial", true) : tables).export(question.table(), query, question.format());

        MultiMap headers = provenance(stored)
                .add("Spillover-Partial", String.valueOf(partial))
                .add("Content-Type", export.mediaType());
        if (Question.isDownload(request) || question.format() == Format.XLSX) {
            headers.add("Content-Disposition", "attachment; filename=\"" + export.fileName() + "\"");
        }
        ResponseBody body = new ResponseBody(request.response(), headers);
        Optional<byte[]> kept = keptAnswers.find(question);
        if (kept.isPresent()) {
            body.send(out -> out.write(kept.get()));
        } else if (query.runs() <= FEW_RUNS) {
            body.send(export::writeTo);
        } else if (stored.complete()) {
            lanes.large(request, () -> body.send(out -> keptAnswers.writeAndKeep(question, export, out)));
        } else {
            lanes.large(request, () -> body.send(export::writeTo));
        }
    }

    private static MultiMap provenance(StoredStudy stored) {
        Study study = stored.study();
        MultiMap headers = MultiMap.caseInsensitiveMultiMap()
                .add("Spillover-Runs", String.valueOf(study.runs()))
                .add("Spillover-Runs-Done", String.valueOf(stored.done()))
                .add("Spillover-Study", stored.id().toString())
                .add("Spillover-Study-Digest", study.digest())
                .add("Spillover-Model-Digest", study.model().digest());
        return study.draws() > 0 ? headers.add("Spillover-Seed", String.valueOf(study.seed())) : headers;
    }

    private static TableName tableNamed(String name) {
        try {
            return TableName.parse(name);
        } catch (BadInputException unknown) {
            throw new Refusal(404, unknown.problems().get(0).cause());
        }
    }
}
