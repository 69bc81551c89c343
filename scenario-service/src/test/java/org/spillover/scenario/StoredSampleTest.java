package org.spillover.scenario;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.spillover.events.Infrastructure;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsStored;
import org.spillover.events.TopicReader;
import org.spillover.events.TopicWriter;
import org.spillover.events.Topics;

/** A study that the first release left half done is finished by this one. */
@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class StoredSampleTest {
    private static final UUID STUDY = UUID.fromString("00000000-0000-0000-0000-000000000001");

    @Inject
    Flyway flyway;

    Infrastructure infrastructure;

    @Test
    void carriesOnFromTheFirstReleasesDatabase() throws Exception {
        try (TopicReader requests = new TopicReader(infrastructure.kafkaClient(), Topics.RUN_REQUESTS);
                TopicWriter publisher = new TopicWriter(infrastructure.kafkaClient());
                Connection database = flyway.getConfiguration().getDataSource().getConnection();
                Statement sql = database.createStatement()) {
            sql.execute("drop schema scenario cascade");
            migrateTo("1");
            sql.execute(Files.readString(Path.of("src/test/resources/release-0.1/scenario.sql")));
            migrateTo("8");
            sql.execute("""
                    insert into scenario.flyway_schema_history
                    select max(installed_rank) + 1, '8.1', 'released manifests', 'JDBC', 'ReleasedManifests', null, user, now(), 0, true
                    from scenario.flyway_schema_history""");
            flyway.migrate();

            given().get(Api.STUDIES + "/" + STUDY + "/description")
                    .then()
                    .body("scenarios", contains("low", "middle", "high"));
            assertThat(requests.await(STUDY, RunRequest.class, seen -> seen.size() >= 2))
                    .containsExactlyInAnyOrder(new RunRequest(STUDY, 0, 2), new RunRequest(STUDY, 2, 1));
            publisher.send(new RunsStored(STUDY, 0, 3)).join();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Api.status(STUDY).getString("state").equals("done"));
            assertThat(Api.status(STUDY).getInt("done")).isEqualTo(3);
            assertThat(Api.status(STUDY).getMap("$")).containsEntry("owner", null);

            // Release 0.1 dropped the requests of a cancelled study, so nothing says which runs it lacks.
            sql.execute("update scenario.study set state = 'CANCELLED', done = 1");
            given().post(Api.STUDIES + "/" + STUDY + "/resume").then().statusCode(200);
            assertThat(requests.await(STUDY, RunRequest.class, seen -> seen.size() >= 3))
                    .contains(new RunRequest(STUDY, 0, 3));
            publisher.send(new RunsStored(STUDY, 0, 3)).join();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Api.status(STUDY).getString("state").equals("done"));
        } finally {
            Api.deleteAll();
        }
    }

    private void migrateTo(String version) {
        Flyway.configure()
                .configuration(flyway.getConfiguration())
                .target(version)
                .load()
                .migrate();
    }
}
