package org.spillover.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spillover.core.table.Format;

@QuarkusTest
class SqlViewsTest extends RunningService {
    private static final String STUDY = """
            grid: {sick_cost.public: [1000, 6000]}
            report: {by: [region]}
            outcome: {scenario: prevention, measure: total_cost}
            tornado: {onset: [0.05, 0.2]}
            """;
    private static final List<String> KEYS =
            List.of("scenario", "sick_cost.public", "horizon", "payer", "region", "measure");

    @Test
    void totalsAreThoseOfTheTableToTheLastBit() throws Exception {
        compare(completed(Example.readingBaseline(STUDY)), 0, "value", "delta");
    }

    @Test
    void withDrawsTheyAreMeansAndIntervals() throws Exception {
        Example example = completed(Example.of(STUDY + "uncertainty: {draws: 20, seed: 3}"));

        compare(example, 1e-12, "value", "delta", "value_low", "value_high", "delta_low", "delta_high");
        assertThat(select("select distinct draw from results.run_totals where study_id = ?", example.id()))
                .hasSize(20);
        assertThat(select("select name, draws, seed, done from results.studies where study_id = ?", example.id()))
                .containsExactly(Map.of("name", "Prevention", "draws", 20, "seed", 3L, "done", (long) example.runs()));
    }

    private void compare(Example example, double relativeError, String... figures) throws Exception {
        Map<List<String>, Map<String, Object>> view = new HashMap<>();
        select("""
                select *, (grid ->> 'sick_cost.public')::float8 as "sick_cost.public", breakdown ->> 'region' as region
                from results.totals where study_id = ?""", example.id()).forEach(row -> view.put(key(row), row));
        JsonArray table = new JsonArray(example.printed("totals", Format.JSON, ""));

        assertThat(view).hasSize(table.size());
        for (int i = 0; i < table.size(); i++) {
            JsonObject row = table.getJsonObject(i);
            for (String figure : figures) {
                assertThat((Double) view.get(key(row.getMap())).get(figure))
                        .as("%s of %s", figure, row)
                        .isCloseTo(row.getDouble(figure), within(relativeError * Math.abs(row.getDouble("value"))));
            }
        }
    }

    private static List<String> key(Map<String, Object> row) {
        return KEYS.stream()
                .map(row::get)
                .map(cell -> cell instanceof Number number ? String.valueOf(number.doubleValue()) : (String) cell)
                .toList();
    }
}
