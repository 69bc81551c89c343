package org.spillover.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.spillover.core.run.RunSource;
import org.spillover.core.search.Round;
import org.spillover.core.table.Format;
import org.spillover.results.memory.Workspace;
import org.spillover.results.runs.RunReader;
import org.spillover.results.studies.StoredStudies;

@QuarkusTest
class TablesTest extends RunningService {
    private static final String EVERYTHING = """
            grid: {sick_cost.private: [5000, 9000], sick_cost.public: [1000, 6000]}
            uncertainty: {draws: 60, seed: 7}
            report: {by: [region]}
            outcome: {scenario: prevention, payer: private, measure: total_cost, horizon: 10}
            tornado: {onset: [0.05, 0.2]}
            threshold: {parameter: price, from: 0, to: 5000, target: 0}
            """;

    @Inject
    Workspace workspace;

    @Inject
    StoredStudies studies;

    @Inject
    RunReader runs;

    @Test
    void everyTableOnOfferIsTheOneThatRunPrints() throws Exception {
        Example example = completed(Example.of(EVERYTHING));

        List<String> tables = tablesOnOffer(example);

        assertThat(tables).contains("totals", "yearly", "break-even", "acceptability", "tornado", "threshold");
        for (String table : tables) {
            String query = table.equals("cycles") ? "run=3" : "";
            assertThat(get(example.path("/" + table + "?format=json&" + query)).body())
                    .as(table)
                    .isEqualTo(example.printed(table, Format.JSON, query));
        }
        assertThat(get(example.path("/summary?format=table")).body())
                .isEqualTo(example.printed("summary", Format.TABLE, ""));
    }

    @Test
    void overridesAndFiltersNeedNoNewRun() throws Exception {
        Example example = completed(Example.readingBaseline("grid: {price: [100, 200, 300]}"));

        for (String query : List.of(
                "horizon=7",
                "discount=0",
                "qaly_value=1",
                "scenario=prevention&payer=public",
                "grid.price=200&measure=qalys",
                "offset=2&limit=1")) {
            assertSameAsInProcess(example, "totals", query);
        }
        assertThat(get(example.path("/runs/4/cycles?format=csv")).body())
                .isEqualTo(example.printed("cycles", Format.CSV, "run=4"));
    }

    @Test
    void theDescriptionAnswersBeforeAnyRun() throws Exception {
        Example example = submitted(Example.of("grid: {price: [100, 200]}\nreport: {by: [region]}"));

        JsonObject description = new JsonObject(get(example.path("")).body());

        assertThat(description.getMap())
                .containsEntry("name", "Prevention")
                .containsEntry("runs", 4)
                .containsEntry("done", 0)
                .containsEntry("partial", true)
                .containsEntry("baseline", "usual care")
                .containsEntry("payers", List.of("private", "public"));
        assertThat(description.getJsonArray("grid")).hasSize(1);
        assertThat(description.getJsonArray("grid").getJsonObject(0).getMap())
                .containsAllEntriesOf(new JsonObject("""
                {"name": "price", "label": "Price", "unit": "$ a year", "model_value": 300.0, "size": 2, "values": [100.0, 200.0]}""").getMap());
        assertThat(description.getJsonArray("by").getJsonObject(0).getString("name"))
                .isEqualTo("region");
        assertThat(description.getJsonObject("provenance").getString("study_digest"))
                .isEqualTo(example.study().digest());
    }

    @Test
    void partialResultsAreMarkedAndNeverKept() throws Exception {
        Example example = submitted(Example.of("uncertainty: {draws: 300, seed: 5}"));
        publish(example.whole(0, 200));
        awaitStored(example, 200);

        HttpResponse<String> early = get(example.path("/totals?format=csv"));
        assertThat(header(early, "Spillover-Partial")).isEqualTo("true");
        assertThat(header(early, "Spillover-Runs-Done")).isEqualTo("200");
        assertThat(early.body()).isEqualTo(example.printed("totals", Format.CSV, "max_draws=100"));

        completed(example);
        assertSameAsInProcess(example, "totals", "");
        assertSameAsInProcess(example, "totals", "");
        assertSameAsInProcess(example, "totals", "discount=0");
        assertThat(header(get(example.path("/totals")), "Spillover-Partial")).isEqualTo("false");
        assertThat(header(get(example.path("/totals?max_draws=10")), "Spillover-Partial"))
                .isEqualTo("true");
        assertThat(header(get(example.path("/totals")), "Spillover-Seed")).isEqualTo("5");
    }

    @Test
    void aStudyThatKeepsTotalsStoresNoMainCyclesAndSaysSo() throws Exception {
        Example example = completed(Example.of(EVERYTHING + "keep: totals"));

        assertThat(runsIn("run_cycles", example))
                .isNotEmpty()
                .allMatch(run -> (Long) run >= example.study().mainRuns());
        assertThat(tablesOnOffer(example)).contains("totals", "summary", "tornado", "threshold");
        for (String table : tablesOnOffer(example)) {
            assertThat(get(example.path("/" + table)).statusCode()).as(table).isEqualTo(200);
        }
        assertThat(get(example.path("/summary?format=table")).statusCode()).isEqualTo(200);
        assertSameAsInProcess(example, "totals", "");
        assertSameAsInProcess(example, "totals", "horizon=5");
        assertProblem(get(example.path("/totals?discount=0")), 409, "keep: cycles");
        assertProblem(get(example.path("/runs/0/cycles")), 409, "keep: cycles");
    }

    @Test
    void theFormatComesFromTheQueryOrElseFromAccept() throws Exception {
        Example example = completed(Example.of(""));

        assertThat(header(get(example.path("/totals")), "Content-Type")).isEqualTo("application/json");
        HttpResponse<String> csv = send(
                request(example.path("/totals?download=true")).header("Accept", "application/json;q=0.5, text/csv"));
        assertThat(csv.body()).startsWith("scenario,horizon,payer,measure,value,delta");
        assertThat(header(csv, "Content-Disposition")).isEqualTo("attachment; filename=\"totals.csv\"");
        HttpResponse<String> workbook = get(example.path("/all"));
        assertThat(header(workbook, "Content-Type")).isEqualTo(Format.XLSX.mediaType());
        assertThat(workbook.body()).startsWith("PK");
    }

    @Test
    void aTableThatFailsOnTheWayBreaksOffInsteadOfEnding() throws Exception {
        Example example =
                completed(Example.of("grid: {price: {from: 1, to: 1000, steps: 1000}}\nreport: {by: [region]}"));
        HttpResponse<InputStream> response =
                HTTP.send(request(example.path("/yearly?format=csv")).build(), BodyHandlers.ofInputStream());
        assertThat(response.statusCode()).isEqualTo(200);

        around.wayToDatabase.cut();

        assertThatIOException().isThrownBy(() -> response.body().transferTo(OutputStream.nullOutputStream()));
    }

    @Test
    void aCallerWhoMustWaitIsToldSoWhileSmallAnswersGoOn() throws Exception {
        Example small = completed(Example.of(""));
        Example large = submitted(Example.of(Example.COUNTIES, "report: {by: [county]}"));

        try (Workspace.Reservation unused = workspace
                .reserve("another table", Long.MAX_VALUE / 2, Duration.ofMinutes(1))
                .orElseThrow()) {
            HttpResponse<String> busy = get(large.path("/totals"));
            assertProblem(busy, 503, "busy");
            assertThat(header(busy, "Retry-After")).isNotNull();
            assertSameAsInProcess(small, "totals", "");
        }
        assertThat(get(large.path("/totals")).statusCode()).isEqualTo(200);
    }

    @Test
    void oneOpenApiDocumentHasTheRoutesOfBothServices() throws Exception {
        JsonNode api =
                new ObjectMapper().readTree(get("/api/v1/openapi?format=json").body());

        assertThat(api.get("paths").fieldNames())
                .toIterable()
                .contains("/api/v1/studies", "/api/v1/access", "/api/v1/results/{id}", "/api/v1/results/{id}/{table}");
        assertThat(api.at("/components/schemas").fieldNames()).toIterable().contains("StudyStatus", "TableName");
        assertThat(api.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> !api.at(reference.substring(1)).isMissingNode());
        assertThat(api.findValues("requestBody")).isEmpty();
        assertThat(get("/api/v1/openapi").body()).contains("\npaths:\n");
    }

    @Test
    void theReportIsAFileToSave() throws Exception {
        HttpResponse<String> report = get(completed(Example.of("")).path("/report?discount=0&download=true"));

        assertThat(header(report, "Content-Disposition"))
                .as(report.body())
                .isEqualTo("attachment; filename=\"report.html\"");
        byte[] packed = Base64.getMimeDecoder().decode(report.body().split("type=\"application/gzip\">|</script>")[1]);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)))
                .asString(UTF_8)
                .contains("Prevention", "usual care");
    }

    @Test
    void aSearchsLastRoundIsKeptForWhenTheScenarioServiceIsAway() {
        Example example = completed(Example.of(""));
        RunSource source = runs.runsOf(studies.find(example.id()).orElseThrow(), () -> false);
        Round first = Round.first(new double[] {1}, List.of(new double[] {2}));
        assertThat(source.latestRound(3)).isEmpty();

        around.scenarioService.reached(example.id(), 3, first);
        assertThat(source.latestRound(3).orElseThrow().state()).containsExactly(1);
        around.scenarioService.reached(example.id(), 3, first.endedBy(new double[] {0.5}));
        assertThat(source.latestRound(3).orElseThrow().state()).containsExactly(0.5);

        around.scenarioService.away = true;
        assertThat(source.latestRound(3).orElseThrow().state()).containsExactly(0.5);
    }

    @Test
    void badRequestsGetProblemDetails() throws Exception {
        Example example = completed(Example.of(""));

        assertProblem(get(example.path("/totals?discount=3")), 400, "3%");
        assertProblem(get(example.path("/totals?horizon=11")), 400, "horizon");
        assertProblem(get(example.path("/totals?payer=privat")), 400, "'private'");
        assertProblem(get(example.path("/totals?scenario=a;b")), 400, "'a;b'");
        assertProblem(get(example.path("/totals?horizn=5")), 400, "'horizon'");
        assertProblem(get(example.path("/totals?format=pdf")), 400, "csv");
        assertProblem(get(example.path("/totals?format=csv&format=json")), 400, "once");
        assertProblem(get(example.path("/acceptability")), 400, "draws");
        assertProblem(get(example.path("/total")), 404, "'totals'");
        assertProblem(get(example.path("/runs/2/cycles")), 404, "0 to 1");
        assertProblem(get(example.path("/runs/-1/cycles")), 404, "0 to 1");
        assertProblem(get("/api/v1/results/" + UUID.randomUUID() + "/totals"), 404, "no study");
        assertProblem(get("/api/v1/results/7/live"), 404, "no study");
        assertProblem(get("/api/v2/results"), 404, "route");
        assertProblem(send(request(example.path("")).DELETE()), 405, "delete their study");
    }

    private List<String> tablesOnOffer(Example example) throws Exception {
        return new JsonObject(get(example.path("")).body())
                .getJsonArray("tables").stream().map(String.class::cast).toList();
    }
}
