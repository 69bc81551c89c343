package org.spillover.scenario;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Named tokens, roles and the audit trail. A call without a token is an admin's, since no login is needed here. */
@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class PeopleTest {
    private static final String TOKENS = "/api/v1/tokens";
    private static final String AUDIT = "/api/v1/audit";
    private static final String ME = "/api/v1/me";

    @Inject
    DataSource database;

    @AfterEach
    void tidy() {
        Api.deleteAll();
    }

    @Test
    void aTokenIsShownOnceStoredAsAHashAndWorksUntilItIsRevoked() throws Exception {
        JsonPath made = create("Renée O'Neil", "analyst");
        String token = made.getString("token");

        assertThat(as(made).get(ME).jsonPath().getMap("")).isEqualTo(Map.of("name", "Renée O'Neil", "role", "analyst"));
        assertThat(given().get(TOKENS).asString())
                .contains(made.getString("id"), "\"created_by\":\"(local)\"")
                .doesNotContain(token);
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet stored = statement.executeQuery("select string_agg(t::text, ' ') from scenario.token t")) {
            stored.next();
            assertThat(stored.getString(1)).contains("Renée").doesNotContain(token.substring(10));
        }

        given().delete(TOKENS + "/" + made.getString("id")).then().statusCode(204);

        as(made).get(Api.STUDIES).then().statusCode(401).header("WWW-Authenticate", "Bearer");
        given().delete(TOKENS + "/" + made.getString("id")).then().statusCode(404);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/studies, 200, 200, 200",
        "GET, /q/metrics, 200, 200, 200",
        "POST, /api/v1/studies, 403, 400, 400",
        "POST, /api/v1/models, 403, 400, 400",
        "DELETE, /api/v1/studies/none, 403, 404, 404",
        "GET, /api/v1/tokens, 403, 403, 200",
        "POST, /api/v1/tokens, 403, 403, 400",
        "DELETE, /api/v1/tokens/none, 403, 403, 404",
        "GET, /api/v1/audit, 403, 403, 200"
    })
    void eachRoleGoesAsFarAsItMay(String method, String path, int viewer, int analyst, int admin) {
        assertThat(List.of("viewer", "analyst", "admin"))
                .map(role ->
                        as(create("one " + role, role)).request(method, path).statusCode())
                .containsExactly(viewer, analyst, admin);
    }

    @Test
    void aNamedTokenCannotSpeakForAnother() {
        String header = "Spillover-On-Behalf-Of";

        as(create("ana", "admin")).header(header, "admin ben").get(ME).then().body("name", equalTo("ana"));
        given().header(header, "viewer ben").get(ME).then().body("name", equalTo("ben"));
        given().header(header, "king").get(ME).then().statusCode(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"name": "ana", "role": "analist"}          | Did you mean 'analyst'?
            {"name": "ana"}                             | role
            {"name": "(local)", "role": "admin"}        | begins with a letter
            {"name": "ana\\nben", "role": "admin"}      | one line
            {"name": "a", "role": "admin", "days": 30}  | days
            """)
    void aBadRequestForATokenSaysWhy(String body, String cause) {
        Api.sending(body).post(TOKENS).then().statusCode(400).body("detail", containsString(cause));
    }

    @Test
    void theAuditTrailIsPagedNewestFirst() {
        JsonPath admin = create("chief", "admin");
        as(admin).delete(TOKENS + "/" + create("temp", "viewer").getString("id"));

        Response first = given().get(AUDIT + "?limit=2");
        Response second = given().get(first.header("Link").replaceAll("<(.*)>.*", "$1"));

        assertThat(first.jsonPath().getList("action")).containsExactly("revoke-token", "create-token");
        assertThat(first.jsonPath().getList("who")).containsExactly("chief", "(local)");
        assertThat(first.jsonPath().getList("subject")).containsOnly("temp (viewer)");
        assertThat(second.jsonPath().getString("[0].subject")).isEqualTo("chief (admin)");
    }

    private static JsonPath create(String name, String role) {
        return given().contentType("application/json; charset=UTF-8")
                .body("{\"name\": \"%s\", \"role\": \"%s\"}".formatted(name, role))
                .post(TOKENS)
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
    }

    private static RequestSpecification as(JsonPath token) {
        return given().header("Authorization", "Bearer " + token.getString("token"));
    }
}
