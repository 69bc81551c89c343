package org.spillover.results.runs;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.spillover.core.search.Round;
import org.spillover.results.studies.StoredStudy;

@ApplicationScoped
@Transactional
class LastRounds implements PanacheRepositoryBase<LastRound, LastRound.Key> {

    Optional<Round> of(StoredStudy stored, long search) {
        return findByIdOptional(new LastRound.Key(stored.key(), search)).map(LastRound::round);
    }

    /** Several callers may bring it at once, and the study may have gone meanwhile. */
    void keep(StoredStudy stored, long search, Round last) {
        getEntityManager()
                .createNativeQuery("""
                        insert into results.last_round (study, search, round)
                        select study, ?2, ?3 from results.study_definition where study = ?1 on conflict do nothing""")
                .setParameter(1, stored.key())
                .setParameter(2, search)
                .setParameter(3, last.toBytes())
                .executeUpdate();
    }
}
