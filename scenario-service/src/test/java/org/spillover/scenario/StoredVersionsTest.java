package org.spillover.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;

/** The first release kept only a name's newest upload. Its migration finds the earlier ones among the studies. */
@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class StoredVersionsTest {
    @Inject
    Flyway flyway;

    @Test
    void anUploadThatAStudyRanOnBecomesAVersion() throws Exception {
        FluentConfiguration apart = Flyway.configure()
                .configuration(flyway.getConfiguration())
                .schemas("released")
                .defaultSchema("released");
        try (Connection database = flyway.getConfiguration().getDataSource().getConnection();
                Statement sql = database.createStatement()) {
            apart.target("1").load().migrate();
            sql.execute(Files.readString(Path.of("src/test/resources/release-0.1/scenario.sql"))
                    .replace("scenario.", "released."));
            sql.execute("""
                    insert into released.model select 'newer', title, description, source, bundle_id from released.model;
                    update released.model_name set model_digest = 'newer'
                    """);
            apart.target("4").load().migrate();

            List<String> versions = new ArrayList<>();
            try (ResultSet rows = sql.executeQuery(
                    "select concat_ws(' ', name, number, left(model_digest, 5)) from released.model_version order by number")) {
                while (rows.next()) {
                    versions.add(rows.getString(1));
                }
            }
            sql.execute("drop schema released cascade");
            assertThat(versions).containsExactly("sample 1 81cc6", "sample 2 newer");
        }
    }
}
