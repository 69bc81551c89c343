package org.spillover.results.studies;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.study.Study;
import org.spillover.results.database.Sql;
import org.spillover.support.studies.StoredFiles;

/** A study's files, and what the SQL views say about it. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries and the SQL views read them.
class StudyDefinition {
    @Id
    @Column(name = "study")
    private int number;

    private String name;
    private String digest;
    private String model;
    private String[] scenarios;
    private String baseline;
    private long runs;
    private int draws;
    private @Nullable Long seed;

    /** Null only for a study of release 0.1, until {@link ManifestMigration} has reached it. */
    private @Nullable String manifest;

    @Embedded
    private CopiedFiles files;

    @SuppressWarnings("NullAway.Init")
    protected StudyDefinition() {}

    StudyDefinition(StudyEntry entry, Study study) {
        number = entry.key();
        name = Sql.text(study.name());
        digest = study.digest();
        model = study.model().digest();
        scenarios = study.scenarios().stream().map(Sql::text).toArray(String[]::new);
        baseline = Sql.text(study.baseline());
        runs = study.runs();
        draws = study.draws();
        seed = study.draws() > 0 ? study.seed() : null;
        manifest = Manifest.of(study).toJson();
        files = new CopiedFiles(study.files());
    }

    StoredFiles files() {
        return files.of(model);
    }
}
