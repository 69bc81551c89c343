package org.spillover.results.studies;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
@Transactional
class StudyDefinitions implements PanacheRepositoryBase<StudyDefinition, Integer> {

    /** Without the files, which may be megabytes. */
    Optional<String> manifestOf(StudyEntry entry) {
        return getEntityManager()
                .createQuery(
                        "select manifest from StudyDefinition where number = ?1 and manifest is not null", String.class)
                .setParameter(1, entry.key())
                .getResultList()
                .stream()
                .findFirst();
    }

    void supply(StudyEntry entry, String manifest) {
        update("manifest = ?1 where number = ?2 and manifest is null", manifest, entry.key());
    }

    List<UUID> withoutManifest() {
        return getEntityManager()
                .createQuery(
                        "select e.study from StudyEntry e, StudyDefinition d where d.number = e.number and d.manifest is null",
                        UUID.class)
                .getResultList();
    }

    Optional<StudyDefinition> of(UUID study) {
        return find("number = (select e.number from StudyEntry e where e.study = ?1)", study)
                .firstResultOptional();
    }
}
