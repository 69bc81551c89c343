package org.spillover.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * What release 0.1 stored must give, in every later release, the answers that it gave then. {@link Surroundings} loads
 * the sample before the service starts and migrates it. Never change the sample to make this pass; a later release
 * may add columns, and a sample of its own.
 */
@QuarkusTest
class StoredSampleTest extends RunningService {
    private final JsonObject answers = new JsonObject(Surroundings.resource("release-0.1/answers.json"));

    @Test
    void theRoutesAnswerAsTheyDid() throws Exception {
        JsonObject routes = answers.getJsonObject("routes");
        assertThat(routes).isNotEmpty();
        for (String route : routes.fieldNames()) {
            assertHolds(route, rows(new JsonArray(get(route).body())), routes.getJsonArray(route));
        }
    }

    @Test
    void theViewsAnswerAsTheyDid() throws Exception {
        JsonObject queries = answers.getJsonObject("queries");
        assertThat(queries).isNotEmpty();
        for (String query : queries.fieldNames()) {
            Object json = select("select json_agg(found)::text as json from (" + query + ") found")
                    .get(0)
                    .get("json");
            assertHolds(query, rows(new JsonArray((String) json)), queries.getJsonArray(query));
        }
    }

    private static void assertHolds(String question, List<Map<String, Object>> now, JsonArray then) {
        assertThat(now).as(question).hasSize(then.size());
        for (int row = 0; row < now.size(); row++) {
            Map<String, Object> cells = now.get(row);
            then.getJsonObject(row).getMap().forEach((column, cell) -> {
                if (cell instanceof Number number && cells.get(column) instanceof Number found) {
                    assertThat(found.doubleValue())
                            .as("%s of %s in %s", column, cells, question)
                            .isCloseTo(number.doubleValue(), withinPercentage(1e-8));
                } else {
                    assertThat(cells).as(question).containsEntry(column, cell);
                }
            });
        }
    }

    private static List<Map<String, Object>> rows(JsonArray array) {
        return array.stream().map(row -> ((JsonObject) row).getMap()).toList();
    }
}
