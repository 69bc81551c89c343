package org.spillover.results.query;

import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.StoredTotals;
import org.spillover.core.answers.Tables;
import org.spillover.core.answers.html.HtmlReport;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.study.Study;
import org.spillover.core.table.Book;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import org.spillover.results.ResultsSettings;
import org.spillover.results.memory.Footprint;
import org.spillover.results.memory.Workspace;
import org.spillover.results.runs.RunReader;
import org.spillover.results.studies.OnlyTotals;
import org.spillover.results.studies.StoredStudy;
import org.spillover.support.problems.Refusal;

/** Answers questions with the very analyses that {@code spillover run} prints with. */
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
    void table(StoredStudy stored, Question question, boolean asFile, HttpServerResponse response) {
        Query query = Analyses.query(stored.study(), question.parameters());
        Export export = tables(stored, query, response).export(question.table(), query, question.format());
        Download download = download(response, describe(provenance(stored, query), export, question, asFile));
        Optional<byte[]> kept = keptAnswers.find(question);
        if (kept.isPresent()) {
            download.send(out -> out.write(kept.get()));
            return;
        }
        boolean worthKeeping = stored.complete() && query.runs() > FEW_RUNS;
        inItsTurn(
                question.table().toString(),
                Footprint.ofTable(stored.study(), stored.valuation(), query.runs()),
                () -> download.send(
                        worthKeeping ? out -> keptAnswers.writeAndKeep(question, export, out) : export::writeTo));
    }

    /** Always as a file, since a page with scripts of its own must not run in this origin. */
    void report(StoredStudy stored, Map<String, List<String>> parameters, HttpServerResponse response) {
        Query query = Analyses.query(stored.study(), parameters);
        HtmlReport report = HtmlReport.of(stored.study(), tables(stored, query, response), parameters, stored.done());
        MultiMap headers =
                attachment(provenance(stored, query).add("Content-Type", HtmlReport.MEDIA_TYPE), HtmlReport.FILE_NAME);
        inItsTurn(
                HtmlReport.FILE_NAME,
                Footprint.ofTable(stored.study(), stored.valuation(), query.runs()),
                () -> download(response, headers).send(report::writeTo));
    }

    void storedTotals(OnlyTotals stored, Question question, boolean asFile, HttpServerResponse response) {
        Manifest manifest = stored.manifest();
        String name = question.table().toString();
        Book book = new Book(
                Map.of("study_id", question.study().toString()),
                List.of(new StoredTotals(manifest, runs.totalsOf(stored, response::closed)).table()));
        Export export = Export.of(name, question.format(), book, false);
        long count = manifest.numbering().runs();
        MultiMap headers = progress(question.study(), count, stored.done(), stored.done() < count);
        inItsTurn(
                name,
                Footprint.ofStoredTotals(manifest),
                () -> download(response, describe(headers, export, question, asFile))
                        .send(export::writeTo));
    }

    private Tables tables(StoredStudy stored, Query query, HttpServerResponse response) {
        Tables tables = Tables.of(stored.study(), runs.runsOf(stored, response::closed));
        return isPartial(stored, query) ? tables.noting("partial", true) : tables;
    }

    private void inItsTurn(String kind, long bytes, Runnable work) {
        try (Workspace.Reservation unused = workspace
                .reserve(kind, bytes, PATIENCE)
                .orElseThrow(() -> Refusal.busy("The server is busy with other large tables. Try again shortly."))) {
            work.run();
        }
    }

    private Download download(HttpServerResponse response, MultiMap headers) {
        return new Download(vertx, response, headers, spools);
    }

    private static boolean isPartial(StoredStudy stored, Query query) {
        return !stored.complete() || query.draws() < stored.study().draws();
    }

    private static MultiMap provenance(StoredStudy stored, Query query) {
        Study study = stored.study();
        MultiMap headers = progress(stored.id(), stored.runs(), stored.done(), isPartial(stored, query))
                .add("Spillover-Study-Digest", study.digest())
                .add("Spillover-Model-Digest", study.model().digest());
        return study.draws() > 0 ? headers.add("Spillover-Seed", String.valueOf(study.seed())) : headers;
    }

    private static MultiMap progress(UUID study, long runs, long done, boolean partial) {
        return MultiMap.caseInsensitiveMultiMap()
                .add("Spillover-Study", study.toString())
                .add("Spillover-Runs", String.valueOf(runs))
                .add("Spillover-Runs-Done", String.valueOf(done))
                .add("Spillover-Partial", String.valueOf(partial));
    }

    private static MultiMap describe(MultiMap headers, Export export, Question question, boolean asFile) {
        headers.add("Content-Type", export.mediaType());
        return asFile || question.format() == Format.XLSX ? attachment(headers, export.fileName()) : headers;
    }

    private static MultiMap attachment(MultiMap headers, String fileName) {
        return headers.add("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
    }
}
