package org.spillover.scenario.archive;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.model.Model;
import org.spillover.scenario.Database;
import org.spillover.support.studies.StoredFiles;
import org.spillover.support.studies.StudyArchive;
import org.spillover.support.studies.StudyCache;

/** The stored files of models and studies. */
@ApplicationScoped
@Transactional
public class Archive implements StudyArchive {
    private final Database database;
    private final StoredModels models;
    private final StoredVersions versions;

    @ApplicationScoped
    static class StoredModels implements PanacheRepositoryBase<StoredModel, String> {}

    @ApplicationScoped
    static class StoredVersions implements PanacheRepository<StoredVersion> {}

    Archive(Database database, StoredModels models, StoredVersions versions) {
        this.database = database;
        this.models = models;
        this.versions = versions;
    }

    @Produces
    @Singleton
    static StudyCache cache(Archive archive) {
        return new StudyCache(archive);
    }

    /** Storing a model twice changes nothing. */
    public void store(Model model) {
        stored(model);
    }

    /** Makes a model the newest version of a name, unless it is that already. */
    void storeAs(String name, Model model, String savedBy) {
        StoredModel stored = stored(model);
        if (!digestOf(name).equals(Optional.of(model.digest()))) {
            versions.persist(new StoredVersion(name, (int) versions.count("name", name) + 1, stored, savedBy));
            models.getEntityManager().merge(new ModelName(name, stored));
        }
    }

    private StoredModel stored(Model model) {
        database.takeTurn();
        return models.findByIdOptional(model.digest()).orElseGet(() -> {
            StoredModel created = new StoredModel(model);
            models.persist(created);
            return created;
        });
    }

    @Override
    public Optional<StoredFiles> modelFiles(String digest) {
        return models.findByIdOptional(digest).map(model -> StoredFiles.of(null, model.files()));
    }

    @Override
    public Optional<StoredFiles> studyFiles(UUID study) {
        return models
                .getEntityManager()
                .createQuery("select s.modelDigest, s.files from QueuedStudy s where s.id = :id", Object[].class)
                .setParameter("id", study)
                .getResultList()
                .stream()
                .findFirst()
                .map(row -> StoredFiles.of((String) row[0], ((StoredBundle) row[1]).bundle()));
    }

    List<ModelListing> named() {
        return models
                .getEntityManager()
                .createQuery("from ModelName n join fetch n.model order by n.name", ModelName.class)
                .getResultList()
                .stream()
                .map(ModelName::listing)
                .toList();
    }

    /** Newest first. */
    List<ModelVersion> versionsOf(String name) {
        return versions
                .list("from StoredVersion v join fetch v.model where v.name = ?1 order by v.number desc", name)
                .stream()
                .map(StoredVersion::version)
                .toList();
    }

    /** The name under which a model was last saved. */
    Optional<String> nameOf(String digest) {
        return versions.find("model.digest = ?1 order by id desc", digest)
                .firstResultOptional()
                .map(stored -> stored.version().name());
    }

    /** Whether a study ran on this model under this name, as on a bundled model that has since been corrected. */
    boolean ranAs(String name, String digest) {
        return !models.getEntityManager()
                .createQuery(
                        "select s.id from QueuedStudy s where s.modelName = :name and s.modelDigest = :digest",
                        UUID.class)
                .setParameter("name", name)
                .setParameter("digest", digest)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    Optional<String> digestOf(String name) {
        return Optional.ofNullable(models.getEntityManager().find(ModelName.class, name))
                .map(ModelName::digest);
    }
}
