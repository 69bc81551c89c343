package org.spillover.scenario.manifests;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.study.Study;
import org.spillover.scenario.Database;
import org.spillover.scenario.archive.Archive;
import org.spillover.support.studies.StudyCache;

/** A study gets its manifest when it is accepted, and keeps it unchanged. */
@ApplicationScoped
@Transactional
public class Manifests {
    private final Rows rows;
    private final Database database;
    private final Archive archive;
    private final StudyCache studies;

    @ApplicationScoped
    static class Rows implements PanacheRepositoryBase<StoredManifest, UUID> {}

    Manifests(Rows rows, Database database, Archive archive, StudyCache studies) {
        this.rows = rows;
        this.database = database;
        this.archive = archive;
        this.studies = studies;
    }

    /** Refuses a study whose runs no service could hold. */
    public static Manifest check(Study study) {
        Manifest manifest = Manifest.of(study);
        Place file = Place.of(study.files().mainFile());
        Limit.RUN_VALUES.check((double) manifest.trace().size(), file);
        Limit.RUN_TOTALS.check((double) manifest.totals().size(), file);
        return manifest;
    }

    public void store(UUID study, Manifest manifest) {
        rows.persist(new StoredManifest(study, manifest));
    }

    /** Empty if there is no such study. */
    public Optional<String> json(UUID study) {
        return rows.findByIdOptional(study).or(() -> makeLate(study)).map(StoredManifest::json);
    }

    /** For a study of release 0.1 that the migration could not read, as under lower limits than it was accepted with. */
    private Optional<StoredManifest> makeLate(UUID id) {
        return archive.studyFiles(id).flatMap(stillThere -> studies.find(id)).map(study -> {
            database.takeTurn();
            return rows.getEntityManager().merge(new StoredManifest(id, Manifest.ofRelease01(study)));
        });
    }
}
