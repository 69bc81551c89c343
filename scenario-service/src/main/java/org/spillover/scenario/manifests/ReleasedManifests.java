package org.spillover.scenario.manifests;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.Bundle;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.Study;

/** The migration that gives each study of release 0.1 its manifest. It reads the tables as they were at its version. */
public final class ReleasedManifests implements JavaMigration {
    private static final Logger LOG = Logger.getLogger(ReleasedManifests.class);

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion("8.1");
    }

    @Override
    public String getDescription() {
        return "released manifests";
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) throws SQLException {
        Connection database = context.getConnection();
        try (Statement sql = database.createStatement();
                PreparedStatement insert = database.prepareStatement("insert into scenario.manifest values (?, ?)")) {
            // Reading a large model may take a while.
            sql.execute("set local idle_in_transaction_session_timeout = 0");
            ResultSet studies = sql.executeQuery("""
                    select s.id, s.model_digest, s.bundle_id, m.bundle_id
                    from scenario.study s join scenario.model m on m.digest = s.model_digest order by m.digest""");
            Model latest = null;
            while (studies.next()) {
                UUID id = studies.getObject(1, UUID.class);
                try {
                    Model model = latest != null && latest.digest().equals(studies.getString(2))
                            ? latest
                            : ModelReader.read(files(database, studies.getObject(4, UUID.class)));
                    latest = model;
                    Study study =
                            Analyses.readStudy(files(database, studies.getObject(3, UUID.class)), (name, at) -> model);
                    insert.setObject(1, id);
                    insert.setString(2, Manifest.ofRelease01(study).toJson());
                    insert.executeUpdate();
                } catch (RuntimeException e) {
                    // One study must not keep the service from starting.
                    LOG.warnf(
                            "{study=%s} It cannot be read now, and gets its manifest when it can: %s",
                            id, e.getMessage());
                }
            }
        }
    }

    private static Bundle files(Connection database, UUID bundle) throws SQLException {
        try (PreparedStatement main =
                        database.prepareStatement("select main_file, main from scenario.bundle where id = ?");
                PreparedStatement others = database.prepareStatement(
                        "select name, content from scenario.bundle_table where bundle_id = ?")) {
            others.setObject(1, bundle);
            Map<String, byte[]> tables = new HashMap<>();
            for (ResultSet table = others.executeQuery(); table.next(); ) {
                tables.put(table.getString(1), table.getBytes(2));
            }
            main.setObject(1, bundle);
            ResultSet file = main.executeQuery();
            file.next();
            return Bundle.of(file.getString(1), file.getBytes(2), tables);
        }
    }
}
