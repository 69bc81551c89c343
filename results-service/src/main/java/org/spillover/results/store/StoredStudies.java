package org.spillover.results.store;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.study.Study;
import org.spillover.support.studies.ScenarioClient;
import org.spillover.support.studies.StudyCache;

/** Finds studies by id. One that the database has not met is fetched from the scenario service and entered. */
@Singleton
public final class StoredStudies {
    private record Entry(int key, long done, boolean deleted) {}

    private final Database database;
    private final StudyCache definitions;

    StoredStudies(Database database, ScenarioClient scenarioService) {
        this.database = database;
        this.definitions = new StudyCache(new CopiedFiles(database, scenarioService));
    }

    /** Empty if there is no such study, or it has been deleted. */
    public Optional<StoredStudy> find(UUID id) {
        Optional<Entry> known = database.call(sql -> entry(sql, id));
        if (known.filter(Entry::deleted).isPresent()) {
            return Optional.empty();
        }
        return definitions
                .find(id)
                .flatMap(study -> known.or(() -> enter(id, study))
                        .filter(entry -> !entry.deleted())
                        .map(entry -> new StoredStudy(id, entry.key(), study, study.valuation(), entry.done())));
    }

    private Optional<Entry> enter(UUID id, Study study) {
        return database.transaction(sql -> {
            Optional<Integer> key = sql.first(
                    "insert into study (id) values (?) on conflict do nothing returning key", row -> row.getInt(1), id);
            if (key.isPresent()) {
                define(sql, key.get(), study);
                ViewLabels.insertPositions(sql, key.get(), study.valuation());
            }
            return entry(sql, id);
        });
    }

    private static void define(Sql sql, int key, Study study) throws SQLException {
        CopiedFiles.Columns model = CopiedFiles.Columns.of(study.model().files());
        sql.update(
                "insert into model (digest, title, file_names, files) values (?, ?, ?, ?) on conflict do nothing",
                study.model().digest(),
                Sql.text(study.model().title()),
                model.names(),
                model.contents());
        CopiedFiles.Columns own = CopiedFiles.Columns.of(study.files());
        sql.update(
                """
                insert into study_definition
                    (study, name, digest, model, scenarios, baseline, runs, draws, seed, file_names, files)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                key,
                Sql.text(study.name()),
                study.digest(),
                study.model().digest(),
                study.scenarios().stream().map(Sql::text).toArray(String[]::new),
                Sql.text(study.baseline()),
                study.runs(),
                study.draws(),
                study.draws() > 0 ? study.seed() : null,
                own.names(),
                own.contents());
    }

    private static Optional<Entry> entry(Sql sql, UUID id) throws SQLException {
        return sql.first(
                "select key, done, deleted from study where id = ?",
                row -> new Entry(row.getInt(1), row.getLong(2), row.getBoolean(3)),
                id);
    }
}
