package org.spillover.results.store;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
@Transactional
class StudyDefinitions implements PanacheRepositoryBase<StudyDefinition, Integer> {

    Optional<StudyDefinition> of(UUID study) {
        return find("number = (select e.number from StudyEntry e where e.study = ?1)", study)
                .firstResultOptional();
    }
}
