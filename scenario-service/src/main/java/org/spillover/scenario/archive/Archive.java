package org.spillover.scenario.archive;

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

    @ApplicationScoped
    static class StoredModels implements PanacheRepositoryBase<StoredModel, String> {}

    Archive(Database database, StoredModels models) {
        this.database = database;
        this.models = models;
    }

    @Produces
    @Singleton
    static StudyCache cache(Archive archive) {
        return new StudyCache(archive);
    }

    /** Storing a model twice changes nothing but what its name means. */
    public void store(Model model, Optional<String> name) {
        database.takeTurn();
        StoredModel stored = models.findByIdOptional(model.digest()).orElseGet(() -> {
            StoredModel created = new StoredModel(model);
            models.persist(created);
            return created;
        });
        name.ifPresent(given -> models.getEntityManager().merge(new ModelName(given, stored)));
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

    Optional<String> digestOf(String name) {
        return Optional.ofNullable(models.getEntityManager().find(ModelName.class, name))
                .map(ModelName::digest);
    }
}
