package org.spillover.results.studies;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
@Transactional
class StudyEntries implements PanacheRepositoryBase<StudyEntry, Integer> {

    Optional<StudyEntry> of(UUID study) {
        return find("study", study).firstResultOptional();
    }

    /** False if the study has an entry already. A replica that is making one at this moment is waited for. */
    boolean add(UUID study) {
        return getEntityManager()
                        .createQuery("insert into StudyEntry (study) values (?1) on conflict do nothing")
                        .setParameter(1, study)
                        .executeUpdate()
                > 0;
    }

    /** Quick. From now on the study cannot be found, shows in no view, and takes no more runs. */
    void withdraw(UUID study) {
        add(study);
        update("deleted = true where study = ?1", study);
        getEntityManager()
                .createQuery(
                        "delete from StudyDefinition where number = (select e.number from StudyEntry e where e.study = ?1)")
                .setParameter(1, study)
                .executeUpdate();
    }
}
