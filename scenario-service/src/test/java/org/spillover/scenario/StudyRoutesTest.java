package org.spillover.scenario;

import static io.restassured.RestAssured.config;
import static io.restassured.RestAssured.given;
import static io.restassured.config.EncoderConfig.encoderConfig;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.nullValue;
import static org.spillover.scenario.Api.STUDIES;
import static org.spillover.scenario.Api.sending;
import static org.spillover.scenario.Api.studyOf;
import static org.spillover.scenario.Api.submit;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.support.problems.ProblemDetails;

@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class StudyRoutesTest {
    private static final String FORM = "multipart/form-data; boundary=x";
    private static final String FORM_END = "--x--\r\n";

    @AfterEach
    void emptyTheQueue() {
        System.clearProperty("spillover.max.queued_studies");
        System.clearProperty("spillover.max.file_bytes");
        Api.deleteAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/yaml", "application/json", "text/plain", "application/x-www-form-urlencoded"})
    void takesAStudyWhateverItsContentType(String type) {
        String study =
                "{\"name\": \"100% & more\", \"model\": \"payer-spillover\", \"scenarios\": {\"a\": {}, \"b\": {}}}";
        String location = given().config(
                        config().encoderConfig(encoderConfig().encodeContentTypeAs(type, ContentType.TEXT)))
                .contentType(type)
                .body(study)
                .post(STUDIES)
                .then()
                .statusCode(202)
                .body("runs", equalTo(2), "state", equalTo("queued"))
                .extract()
                .header("Location");
        given().get(location).then().body("name", equalTo("100% & more"), "done", equalTo(0), "failed", equalTo(0));
        assertThat(given().get(location + "/file").asString()).isEqualTo(study);
    }

    @Test
    void takesANameThatPostgresqlCannotHold() throws Exception {
        HttpResponse<String> answer = streamed(studyOf(2).replace("Prices", "\"Pri\\0ces\""));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
        assertThat(answer.body()).contains("Pri\uFFFDces");
    }

    @Test
    void takesAStudyOfNoStatedLengthAndOfNoTypeOrAMalformedOne() throws Exception {
        assertThat(streamed(studyOf(2)).statusCode()).isEqualTo(202);
        assertThat(streamed(studyOf(2), "Content-Type", "yaml").statusCode()).isEqualTo(202);
    }

    @Test
    void anUploadOfNoStatedLengthIsRefusedPastTheLimitWhichIsNamed() throws Exception {
        String half = "#".repeat(12_000_000);
        for (HttpResponse<String> answer : List.of(
                streamed(half + half),
                streamed(field("study", half + half) + FORM_END, "Content-Type", FORM),
                streamed(field("study", half) + field("a.csv", half) + FORM_END, "Content-Type", FORM))) {
            assertThat(answer.statusCode()).isEqualTo(413);
            assertThat(answer.body()).contains("20,000,000", "SPILLOVER_MAX_FILE_BYTES");
        }
        System.setProperty("spillover.max.file_bytes", "1000");
        String fitting = (studyOf(2) + "#".repeat(1000)).substring(0, 1000);
        assertThat(streamed(fitting).statusCode()).isEqualTo(202);
        assertThat(streamed(fitting + "#").statusCode()).isEqualTo(413);
    }

    @Test
    void aFormThatCannotBeReadIsBadInput() throws Exception {
        assertThat(streamed(field("study", studyOf(2)) + FORM_END, "Content-Type", FORM)
                        .statusCode())
                .isEqualTo(202);
        Map<String, String> causes = Map.of(
                studyOf(2),
                "is not the form",
                field("study", studyOf(2)),
                "broke off",
                field("study", studyOf(2).replace("Prices", "Größe")) + FORM_END,
                "not UTF-8");
        for (Map.Entry<String, String> form : causes.entrySet()) {
            HttpResponse<String> answer = streamed(form.getKey(), "Content-Type", FORM);
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(400);
            assertThat(answer.body()).contains(form.getValue());
        }
    }

    @Test
    void takesAStudyWithItsTablesAndDescribesIt() {
        String study =
                "name: Größe\nmodel: payer-spillover\nscenarios: lists/scenarios.csv\ngrid: {price_factor: [1, 2]}\n";
        String id = given().multiPart("study", "mine.yaml", study.getBytes(UTF_16))
                .multiPart(
                        "lists/scenarios.csv",
                        "scenarios.csv",
                        "scenario;diagnosed_share\r\nlow;0,25\r\nhigh;0,75\r\n".getBytes(UTF_8))
                .post(STUDIES)
                .then()
                .statusCode(202)
                .extract()
                .path("id");
        given().get(STUDIES + "/" + id + "/description")
                .then()
                .body("name", equalTo("Größe"), "runs", equalTo(4), "baseline", equalTo("low"))
                .body("grid[0].labels", contains("1", "2"), "file.grid.price_factor", contains("1", "2"))
                .body("measures.name", hasItems("total_cost", "net_social_value"), "tables", hasItems("totals"));
        assertThat(given().get(STUDIES + "/" + id + "/file").asString()).isEqualTo(study);
    }

    @Test
    void refusesBadInputWithEveryPlaceAndCauseAndQueuesNothing() {
        String study = "name: Bad\nmodel: payer-spillover\nscenarios:\n  a: {price_facter: 1}\nreport: {discount: 3}\n";
        for (String route : new String[] {STUDIES, STUDIES + "/check"}) {
            sending(study)
                    .post(route)
                    .then()
                    .statusCode(400)
                    .contentType(ProblemDetails.MEDIA_TYPE)
                    .body("errors.line", hasItems(4, 5), "errors.file", hasItems("study.yaml"))
                    .body("errors.find { it.line == 4 }.cause", containsString("Did you mean 'price_factor'?"));
        }
        sending("").post(STUDIES).then().statusCode(400).body("detail", containsString("empty"));
        given().multiPart("other", "a.yaml", new byte[] {1})
                .post(STUDIES)
                .then()
                .statusCode(400)
                .body("detail", containsString("'study'"));
        sending(studyOf(5)).post(STUDIES + "/check").then().statusCode(200).body("runs", equalTo(5));
        given().get(STUDIES).then().body("$", empty());
    }

    @Test
    void aStudyReadsNoFileOfTheServer() {
        sending("name: x\nscenarios: {a: {}}\nmodel: ../models/payer-spillover/model.yaml")
                .post(STUDIES)
                .then()
                .statusCode(400)
                .body("detail", containsString("Upload it first"));
        sending("name: x\nmodel: payer-spillover\nscenarios: ../models/payer-spillover/ages.csv")
                .post(STUDIES)
                .then()
                .statusCode(400)
                .body("detail", containsString("not among the uploaded files"));
    }

    @Test
    void anIdempotencyKeyGivesOneStudyEvenToRequestsThatRace() {
        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .mapToObj(attempt -> keyed(studyOf(3)).<String>path("id"))
                        .distinct())
                .hasSize(1)
                .doesNotContainNull();
        keyed(studyOf(4)).then().statusCode(409);
        given().get(STUDIES).then().header("X-Total-Count", "1");
    }

    @Test
    void listsNewestFirstByPage() {
        String[] ids = IntStream.range(0, 3)
                .mapToObj(i -> submit(studyOf(2)).toString())
                .toArray(String[]::new);
        String link = given().get(STUDIES + "?limit=2")
                .then()
                .body("id", contains(ids[2], ids[1]))
                .extract()
                .header("Link");
        given().get(link.substring(1, link.indexOf('>')))
                .then()
                .body("id", contains(ids[0]))
                .header("Link", nullValue());
        given().get(STUDIES + "?limit=many").then().statusCode(400);
        given().get(STUDIES + "?state=runing").then().statusCode(400).body("detail", containsString("'running'"));
    }

    @Test
    void searchesNamesModelsAndOwnersForTextAndKeepsTheSearchFromPageToPage() {
        String first = submit(studyOf(2).replace("Prices", "Cut by 50% & more")).toString();
        String plain = submit(studyOf(2)).toString();
        String second =
                submit(studyOf(2).replace("Prices", "CUT BY 50% & less")).toString();

        String link = given().queryParam("q", "by 50% &")
                .get(STUDIES + "?limit=1")
                .then()
                .header("X-Total-Count", "2")
                .body("id", contains(second), "owner", contains("(local)"))
                .extract()
                .header("Link");
        given().urlEncodingEnabled(false)
                .get(link.substring(1, link.indexOf('>')))
                .then()
                .body("id", contains(first));
        given().queryParam("q", "Pr_ces").get(STUDIES).then().body("$", empty());
        for (String query : List.of("q=PAYER-spill", "q=local", "owner=(local)", "q=")) {
            given().get(STUDIES + "?" + query).then().body("id", contains(second, plain, first));
        }
        given().get(STUDIES + "?owner=local").then().header("X-Total-Count", "0");
        given().get(STUDIES + "?ownr=local").then().statusCode(400).body("detail", containsString("'owner'"));
    }

    @Test
    void onlyAFinishedStudyIsDeleted() {
        String study = STUDIES + "/" + submit(studyOf(2));
        given().delete(study).then().statusCode(409);
        given().post(study + "/cancel").then().body("state", equalTo("cancelled"));
        given().post(study + "/cancel").then().statusCode(200);
        given().get(study + "/description").then().statusCode(200);
        given().delete(study).then().statusCode(204);
        for (String gone :
                new String[] {study, study + "/bundle", study + "/description", STUDIES + "/nonsense", "/api/v1/nothing"
                }) {
            given().get(gone).then().statusCode(404).contentType(ProblemDetails.MEDIA_TYPE);
        }
    }

    @Test
    void refusesARunThatNoServiceCouldHold() {
        sending("""
                cycle: 1 day
                duration: 40 years
                dimensions: {area: {from: 1, to: 100}}
                strata: [area]
                states: {well: {}, dead: {absorbing: true}}
                start: {well: area}
                steps: {day: [{from: well, to: dead, probability: 0.001}]}
                measures:
                """
                        + IntStream.range(0, 6)
                                .mapToObj(n -> "  care" + n + ": {kind: cost, per_year: {well: 1}}\n")
                                .collect(joining()))
                .post(Api.MODELS + "?name=daily")
                .then()
                .statusCode(201);
        for (String route : List.of(STUDIES, STUDIES + "/check")) {
            sending("model: daily\nscenarios: {a: {}}\nreport: {by: [area]}")
                    .post(route)
                    .then()
                    .statusCode(400)
                    .body(
                            "detail",
                            containsString("SPILLOVER_MAX_RUN_VALUES"),
                            "detail",
                            containsString("fewer levels"));
        }
        given().get(STUDIES).then().header("X-Total-Count", "0");
    }

    @Test
    void eachLimitIsNamedWhenItIsPassed() {
        sending(studyOf(5_000_001).replace("{only: {}}", "{a: {}, b: {}}"))
                .post(STUDIES)
                .then()
                .statusCode(400)
                .body("detail", containsString("SPILLOVER_MAX_RUNS"));
        System.setProperty("spillover.max.queued_studies", "1");
        UUID first = submit(studyOf(2));
        sending(studyOf(2))
                .post(STUDIES)
                .then()
                .statusCode(429)
                .body("detail", containsString("SPILLOVER_MAX_QUEUED_STUDIES"));
        Api.cancel(first);
        submit(studyOf(2));
        System.setProperty("spillover.max.file_bytes", "100000");
        sending("#".repeat(500_000))
                .post(STUDIES)
                .then()
                .statusCode(413)
                .body("detail", containsString("SPILLOVER_MAX_FILE_BYTES"));
    }

    @Test
    void refusesAForeignHostOrOrigin() {
        given().header("Host", "example.org")
                .get(STUDIES)
                .then()
                .statusCode(403)
                .contentType(ProblemDetails.MEDIA_TYPE);
        sending(studyOf(2))
                .header("Origin", "http://example.org")
                .post(STUDIES)
                .then()
                .statusCode(403);
        given().get(STUDIES).then().body("$", empty());
    }

    @Test
    void publishesItsHealthRoutesAndMetrics() {
        submit(studyOf(7));
        given().get("/q/health/ready").then().statusCode(200);
        assertThat(given().get("/q/openapi").asString())
                .contains("/api/v1/studies/{id}/cancel", "runs_per_second", "Idempotency-Key");
        assertThat(given().get("/q/metrics").asString())
                .contains("spillover_studies{state=\"queued\"} 1.0", "spillover_runs_remaining 7.0")
                .containsPattern("spillover_queue_age_seconds \\d");
    }

    /** In chunks, and in Latin-1. */
    private static HttpResponse<String> streamed(String body, String... header) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://localhost:" + RestAssured.port + STUDIES))
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(ISO_8859_1))));
        if (header.length > 0) {
            request.headers(header);
        }
        return HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofString());
    }

    private static String field(String name, String text) {
        return "--x\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + text + "\r\n";
    }

    private static Response keyed(String study) {
        return sending(study).header("Idempotency-Key", "once").post(STUDIES);
    }
}
