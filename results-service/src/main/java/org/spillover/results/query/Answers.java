package org.spillover.results.query;

import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.Tables;
import org.spillover.core.study.Study;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import org.spillover.results.ResultsSettings;
import org.spillover.results.memory.Footprint;
import org.spillover.results.memory.Workspace;
import org.spillover.results.store.RunReader;
import org.spillover.results.store.StoredStudy;
import org.spillover.support.problems.Refusal;

/** Answers a question with the very analyses that {@code spillover run} prints with. */
@Singleton
final class Answers {
    /** An answer from no more runs than this is not worth keeping. */
    private static final int FEW_RUNS = 100;

    /** Long enough for the tables of one page to take turns, and short enough that a caller is not left guessing. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Vertx vertx;
    private final RunReader runs;
    private final KeptAnswers keptAnswers;
    private final Workspace workspace;
    private final Spool.Space spools;

    Answers(Vertx vertx, RunReader runs, KeptAnswers keptAnswers, Workspace workspace, ResultsSettings settings) {
        this.vertx = vertx;
        this.runs = runs;
        this.keptAnswers = keptAnswers;
        this.workspace = workspace;
        this.spools = new Spool.Space(Path.of(System.getProperty("java.io.tmpdir")), settings.spoolBytes());
    }

    /** @param asFile whether a browser should save the answer */
    void send(StoredStudy stored, Question question, boolean asFile, HttpServerResponse response) {
        Study study = stored.study();
        Query query = Analyses.query(study, question.parameters());
        boolean partial = !stored.complete() || query.draws() < study.draws();
        Tables tables = Tables.of(study, runs.runsOf(stored, response::closed));
        Export export =
                (partial ? tables.noting("partial", true) : tables).export(question.table(), query, question.format());

        MultiMap headers = provenance(stored)
                .add("Spillover-Partial", String.valueOf(partial))
                .add("Content-Type", export.mediaType());
        if (asFile || question.format() == Format.XLSX) {
            headers.add("Content-Disposition", "attachment; filename=\"" + export.fileName() + "\"");
        }
        Download download = new Download(vertx, response, headers, spools);
        Optional<byte[]> kept = keptAnswers.find(question);
        if (kept.isPresent()) {
            download.send(out -> out.write(kept.get()));
            return;
        }
        boolean worthKeeping = stored.complete() && query.runs() > FEW_RUNS;
        try (Workspace.Reservation unused =
                reserve(question, Footprint.ofTable(study, stored.valuation(), query.runs()))) {
            download.send(worthKeeping ? out -> keptAnswers.writeAndKeep(question, export, out) : export::writeTo);
        }
    }

    private Workspace.Reservation reserve(Question question, long bytes) {
        return workspace
                .reserve(question.table().toString(), bytes, PATIENCE)
                .orElseThrow(() -> Refusal.busy("The server is busy with other large tables. Try again shortly."));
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
}
