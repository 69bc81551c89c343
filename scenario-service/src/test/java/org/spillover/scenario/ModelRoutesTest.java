package org.spillover.scenario;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;
import static org.spillover.scenario.Api.MODELS;
import static org.spillover.scenario.Api.STUDIES;
import static org.spillover.scenario.Api.sending;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.spillover.support.studies.ScenarioClient;
import org.spillover.support.studies.StudyCache;

@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class ModelRoutesTest {
    private static final String MODEL = """
            title: Mine
            cycle: 1 year
            duration: 5 years
            dimensions: {sex: [f, m]}
            strata: [sex]
            states: {well: {}, dead: {absorbing: true}}
            parameters: {risk: {table: risk.csv}}
            start: {well: 1000 * risk}
            steps: {year: [{from: well, to: dead, probability: risk}]}
            measures: {qalys: {kind: health, per_year: {well: 1}}}
            """;

    @AfterEach
    void emptyTheQueue() {
        Api.deleteAll();
    }

    @Test
    void describesABundledModelFully() {
        given().get(MODELS + "/payer-spillover")
                .then()
                .body("bundled", equalTo(true), "payers", hasItems("private", "medicare"))
                .body("parameters.find { it.name == 'treat_from' }.range.choices", hasItem("F2"))
                .body("parameters.find { it.name == 'treat_from' }.inputs.name", hasItem("treat_from.private"))
                .body("flows.to", hasItem("dead"), "report.qaly_value", equalTo(150_000f))
                .body("examples[0].name", equalTo("main"), "validation.rows", not(empty()));
        given().get(MODELS + "/payer-spilover")
                .then()
                .statusCode(404)
                .body("detail", containsString("'payer-spillover'"));
    }

    @Test
    void everyBundledModelsFirstExampleIsAccepted() {
        List<String> names = given().get(MODELS).path("findAll { it.bundled }.name");
        assertThat(names).hasSizeGreaterThan(4);
        for (String name : names) {
            sending(given().get(MODELS + "/" + name).path("examples[0].file"))
                    .post(STUDIES + "/check")
                    .then()
                    .statusCode(200);
        }
    }

    @Test
    void aNameMeansItsNewestUploadWhileAStudyKeepsTheModelItWasGiven() {
        String first =
                upload("?name=mine", 0.1).then().statusCode(201).extract().path("digest");
        UUID study = Api.submit("name: x\nmodel: mine\nscenarios: {a: {}}");
        String second = upload("?name=mine", 0.2).path("digest");

        given().get(MODELS).then().body("findAll { it.name == 'mine' }.digest", equalTo(List.of(second)));
        StudyCache asAWorker = new StudyCache(
                new ScenarioClient(URI.create("http://localhost:" + RestAssured.port), Optional.empty()));
        assertThat(asAWorker.find(study).orElseThrow().model().digest())
                .isEqualTo(first)
                .isNotEqualTo(second);
        assertThat(asAWorker.find(UUID.randomUUID())).isEmpty();
    }

    @Test
    void aBundledModelIsKnownByItsDigestAfterAStudyHasStoredIt() {
        String digest = Api.status(Api.submit("model: payer-spillover")).getString("model_digest");
        given().get(MODELS + "/" + digest)
                .then()
                .body("bundled", equalTo(true), "name", equalTo("payer-spillover"), "validation.rows", not(empty()));
    }

    @Test
    void eachChangeUnderANameIsAVersion() {
        String first = upload("?name=revised", 0.11).path("digest");
        upload("?name=revised", 0.11);
        String second = upload("?name=revised", 0.12).path("digest");
        upload("?name=revised", 0.11);

        for (String reference : List.of("revised", second)) {
            given().get(MODELS + "/" + reference + "/versions")
                    .then()
                    .body("number", equalTo(List.of(3, 2, 1)), "digest", equalTo(List.of(first, second, first)))
                    .body("[0].name", equalTo("revised"), "[0].saved_by", equalTo("(local)"));
        }
        given().get(MODELS + "/payer-spillover/versions").then().body("", empty());
        given().get(MODELS + "/nothing/versions").then().statusCode(404);
    }

    @Test
    void aCopyOnAnOlderVersionKeepsTheNameOfItsModel() {
        String older = upload("?name=kept", 0.21).path("digest");
        upload("?name=kept", 0.22);
        sending("model: kept")
                .post(STUDIES + "?model=" + older)
                .then()
                .body("model", equalTo("kept"), "model_digest", equalTo(older));
        sending("model: hiv").post(STUDIES + "?model=" + older).then().body("model", equalTo(older));
    }

    @Test
    void aModelThatExtendsABundledOneIsDescribedWithWhatItInherits() {
        sending("extends: hip-replacement\nformulas: {age: start_age + cycle + 1}")
                .post(MODELS + "/check")
                .then()
                .body("written.formulas.age", equalTo("start_age + cycle + 1"), "written.counting", equalTo("end"))
                .body("written.measures.life_years.per_year", equalTo("1"));
    }

    @Test
    void aCheckGivesTheValuesThatATableSets() {
        given().multiPart("study", "study.yaml", "model: hip-replacement\nset: fitted.csv".getBytes(UTF_8))
                .multiPart("fitted.csv", "fitted.csv", "parameter,value\nsex,male\nstart_age,60\n".getBytes(UTF_8))
                .post(STUDIES + "/check")
                .then()
                .body("baseline_values", equalTo(Map.of("sex", "male")));
    }

    @Test
    void anUnnamedUploadStandsInForAStudysPath() {
        String digest = upload("", 0.3).path("digest");
        sending("name: x\nmodel: ../mine/model.yaml\nscenarios: {a: {}}")
                .post(STUDIES + "?model=" + digest)
                .then()
                .statusCode(202)
                .body("model_digest", equalTo(digest));
        given().get(MODELS).then().body("digest", not(hasItem(digest)));
        assertThat(given().get(MODELS + "/" + digest + "/file").asString()).isEqualTo(MODEL);
    }

    @Test
    void refusesABadModelOrName() {
        sending(MODEL).post(MODELS).then().statusCode(400).body("errors[0].line", equalTo(7));
        upload("?name=payer-spillover", 0.1).then().statusCode(409);
        upload("?name=a/b", 0.1).then().statusCode(400);
        upload("/check", 0.4).then().statusCode(200).body("parameters[0].inputs.text", hasItem("0.4"));
    }

    private static Response upload(String suffix, double risk) {
        return given().multiPart("model", "model.yaml", MODEL.getBytes(UTF_8))
                .multiPart("risk.csv", "risk.csv", ("sex,value\nf," + risk + "\nm,0.5\n").getBytes(UTF_8))
                .post(MODELS + suffix);
    }
}
