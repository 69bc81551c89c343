package org.spillover.scenario;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.UUID;

/** The routes, as a test calls them. */
public final class Api {
    static final String STUDIES = "/api/v1/studies";
    static final String MODELS = "/api/v1/models";

    private Api() {}

    /** One scenario, so that each request is for one run until a worker reports its speed. */
    public static String studyOf(long runs) {
        return """
                name: Prices
                model: payer-spillover
                scenarios: {only: {}}
                grid: {price_factor: {from: 0.5, to: 1.5, steps: %d}}
                """.formatted(runs);
    }

    static RequestSpecification sending(String file) {
        return given().contentType("application/yaml").body(file.getBytes(UTF_8));
    }

    public static UUID submit(String study) {
        return UUID.fromString(
                sending(study).post(STUDIES).then().statusCode(202).extract().path("id"));
    }

    public static JsonPath status(UUID study) {
        return given().get(STUDIES + "/" + study)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    static void cancel(Object study) {
        given().post(STUDIES + "/" + study + "/cancel").then().statusCode(200);
    }

    /** Leaves the queue to the next test. */
    public static void deleteAll() {
        for (String state : List.of("queued", "running")) {
            given().get(STUDIES + "?state=" + state).jsonPath().getList("id").forEach(Api::cancel);
        }
        given().get(STUDIES)
                .jsonPath()
                .getList("id")
                .forEach(id -> given().delete(STUDIES + "/" + id).then().statusCode(204));
    }
}
