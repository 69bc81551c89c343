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

    /** The blocks differ in size, and a ratio of the whole is not the mean of the blocks' ratios. */
    @Test
    void individualsHaveTheTotalsOfAllTheirPeople() throws Exception {
        String model = Example.MODEL + "  averted: {formula: (baseline(deaths) - deaths) / (1 + deaths)}\n";
        String people = STUDY + "individuals: {people: 250}\n";

        compare(completed(Example.of(model, people)), 0, "value", "delta");

        Example drawn = completed(Example.of(model, people + "uncertainty: {draws: 5, seed: 3}"));
        compare(drawn, 1e-12, "value", "delta", "value_low", "value_high", "delta_low", "delta_high");
        assertThat(select("select distinct draws from results.totals where study_id = ?", drawn.id()))
                .containsExactly(Map.of("draws", 5L));
        assertThat(select("select distinct run from results.run_totals where study_id = ?", drawn.id()))
                .hasSize(2 * 5 * 2);
    }

    @Test
    void aCharacterThatPostgresqlCannotHoldStopsNoStudy() throws Exception {
        String model = Example.MODEL
                .replace("Clinic", "\"Cli\\0nic\"")
                .replace("north", "\"nor\\0th\"")
                .replace("{kind: count}", "{kind: count, unit: \"de\\0ad\"}")
                .replace("  prevent:", "  brand: {one_of: [\"a\\0b\"], value: \"a\\0b\"}\n  prevent:");
        Example example =
                completed(Example.of(model, "  \"no\\0ne\": {}\ngrid: {brand: each}\nreport: {by: [region]}"));

        assertThat(select("""
                select distinct model_title, grid ->> 'brand' as brand, unit from results.totals
                join results.studies using (study_id)
                where study_id = ? and scenario = ? and breakdown ->> 'region' = ? and measure = 'deaths'
                """, example.id(), "no\uFFFDne", "nor\uFFFDth"))
                .containsExactly(Map.of("model_title", "Cli\uFFFDnic", "brand", "a\uFFFDb", "unit", "de\uFFFDad"));
        assertSameAsInProcess(example, "totals", "");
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
