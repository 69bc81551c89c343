package org.spillover.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.manifest.TotalsPositions;
import org.spillover.core.table.Format;

/** Stored numbers keep their meaning, whatever a later version makes of the study's files. */
@QuarkusTest
class ManifestTest extends RunningService {
    private static final String GRID = "grid: {price: [100, 200]}\nreport: {by: [region]}\n";

    @Test
    void theStudiesOfTheFirstReleaseAreGivenManifestsThatAgreeWithTheirOwnLabels() throws Exception {
        List<Map<String, Object>> labels = select("""
                select manifest, position, horizon, payer, breakdown ->> 'region' as region, measure
                from results.study_definition join results.total_position using (study)
                where name = 'Stored by release 0.1'""");

        assertThat(labels).isNotEmpty().allSatisfy(label -> {
            TotalsPositions totals =
                    Manifest.fromJson((String) label.get("manifest")).totals();
            assertThat(totals.size()).isEqualTo(labels.size());
            assertThat(totals.at((Integer) label.get("position") - 1))
                    .isEqualTo(new TotalsPositions.Position(
                            (Double) label.get("horizon"),
                            List.of((String) label.get("payer"), (String) label.get("region")),
                            (String) label.get("measure")));
        });
    }

    @Test
    void oldTotalsStayWhereTheyWereWhenALaterVersionReportsOneMoreMeasure() throws Exception {
        Example before = completed(Example.of(GRID));
        Example later = completed(
                Example.of(Example.MODEL.replace("measures:\n", "measures:\n  days: {formula: 365}\n"), GRID));
        UUID upgraded = copy(before, later.study().model().digest(), Example.STUDY + GRID);

        List<Map<String, Object>> rows =
                rows(get("/api/v1/results/" + upgraded + "/totals").body());

        assertThat(rows)
                .filteredOn(row -> !row.get("measure").equals("days"))
                .isEqualTo(rows(before.printed("totals", Format.JSON, "")));
        assertThat(rows)
                .filteredOn(row -> row.get("measure").equals("days"))
                .isNotEmpty()
                .allMatch(row -> row.get("value") == null);
        assertThat(get("/api/v1/results/" + upgraded + "/yearly?format=csv").body())
                .isEqualTo(later.printed("yearly", Format.CSV, ""));
    }

    @Test
    void totalsOpenWhenTheFilesNoLongerDo() throws Exception {
        Example before = completed(Example.of(GRID + "uncertainty: {draws: 5, seed: 1}"));
        String results =
                "/api/v1/results/" + copy(before, before.study().model().digest(), "withdrawn_key: 1");

        assertThat(get(results + "/totals?format=csv").body()).isEqualTo(before.printed("totals", Format.CSV, ""));
        assertProblem(get(results + "/totals?payer=public"), 409, "only the table 'totals'");
        assertProblem(get(results + "/yearly"), 409, "study.yaml");
    }

    @Test
    void soDoThoseOfIndividualsButForTheirStandardErrors() throws Exception {
        Example before = completed(Example.of(GRID + "individuals: {people: 30}"));
        List<Map<String, Object>> expected = rows(before.printed("totals", Format.JSON, ""));
        expected.forEach(row -> row.keySet().removeAll(List.of("value_se", "delta_se")));
        UUID unreadable = copy(before, before.study().model().digest(), "withdrawn_key: 1");

        assertThat(rows(get("/api/v1/results/" + unreadable + "/totals").body()))
                .isEqualTo(expected);
    }

    /** The stored runs and manifest of one study under a new id, which no cache knows, with other files. */
    private UUID copy(Example stored, String model, String studyFile) throws Exception {
        UUID id = UUID.randomUUID();
        select("""
                with old as (select * from results.study where id = ?),
                     new as (insert into results.study (id, done) select ?, done from old returning key),
                     totals as (insert into results.run
                         select run, baseline_run, new.key, point, scenario, draw, main, grid, totals
                         from results.run, old, new where study = old.key),
                     cycles as (insert into results.run_cycles
                         select run, new.key, solved, cycles from results.run_cycles, old, new where study = old.key)
                insert into results.study_definition
                select new.key, name, digest, ?, scenarios, baseline, runs, draws, seed, file_names, array[?::bytea], manifest
                from results.study_definition, old, new where study = old.key returning study""", stored.id(), id, model, studyFile.getBytes(UTF_8));
        return id;
    }

    private static List<Map<String, Object>> rows(String json) {
        return new JsonArray(json)
                .stream().map(row -> ((JsonObject) row).getMap()).toList();
    }
}
