package org.spillover.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.spillover.core.table.Format;
import org.spillover.events.Event;
import org.spillover.events.RunsStored;
import org.spillover.events.TopicReader;
import org.spillover.events.Topics;

/** The ways in which tests speak to the service: as workers, as HTTP clients and as SQL users. */
@QuarkusTestResource(Surroundings.class)
abstract class RunningService {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TestHTTPResource
    URI origin;

    Surroundings around;
    TopicReader outcomes;

    @BeforeEach
    void listen() {
        outcomes = new TopicReader(around.infrastructure.kafkaClient(), Topics.RUN_OUTCOMES);
    }

    @AfterEach
    void tidy() {
        around.wayToDatabase.mend();
        around.scenarioService.away = false;
        outcomes.close();
    }

    Example submitted(Example example) {
        around.scenarioService.holds(
                example.id(), example.study().files(), example.study().model());
        return example;
    }

    Example completed(Example example) {
        submitted(example);
        for (int first = 0; first < example.runs(); first += 200) {
            publish(example.whole(first, Math.min(200, example.runs() - first)));
        }
        awaitStored(example, example.runs());
        return example;
    }

    void publish(Event event) {
        around.publisher.send(event).join();
    }

    /** Waits until so many different runs have been reported, and returns them. */
    Set<Long> awaitStored(Example example, int count) {
        return runsIn(outcomes.await(
                example.id(), RunsStored.class, events -> runsIn(events).size() >= count));
    }

    private static Set<Long> runsIn(List<RunsStored> events) {
        return events.stream()
                .flatMap(event -> LongStream.range(event.firstRun(), event.firstRun() + event.runs())
                        .boxed())
                .collect(Collectors.toSet());
    }

    HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(origin.resolve(path));
    }

    HttpRequest.Builder request(String path) {
        return anonymous(path).header("Authorization", "Bearer " + Surroundings.TOKEN);
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    static String header(HttpResponse<?> response, String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    void assertSameAsInProcess(Example example, String table, String query) throws Exception {
        assertThat(get(example.path("/" + table + "?format=csv&" + query)).body())
                .as("%s?%s", table, query)
                .isEqualTo(example.printed(table, Format.CSV, query))
                .contains("\n");
    }

    static void assertProblem(HttpResponse<String> response, int status, String detail) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(header(response, "Content-Type")).startsWith("application/problem+json");
        assertThat(new JsonObject(response.body()).getString("detail")).contains(detail);
    }

    double metric(String name) throws Exception {
        return get("/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.split(" ")[1]))
                .findFirst()
                .orElseThrow();
    }

    void execute(String statements) throws SQLException {
        try (Connection connection = around.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    List<Map<String, Object>> select(String query, Object... values) throws SQLException {
        try (Connection connection = around.connect();
                PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            List<Map<String, Object>> rows = new ArrayList<>();
            ResultSet found = statement.executeQuery();
            while (found.next()) {
                Map<String, Object> row = new HashMap<>();
                for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
                    row.put(found.getMetaData().getColumnLabel(column), found.getObject(column));
                }
                rows.add(row);
            }
            return rows;
        }
    }

    /** The runs of a study that have a row in one of the service's own tables. */
    List<Object> runsIn(String table, Example example) throws SQLException {
        String query = "select run from results." + table + " join results.study on key = study where id = ?";
        return select(query, example.id()).stream().map(row -> row.get("run")).toList();
    }
}
