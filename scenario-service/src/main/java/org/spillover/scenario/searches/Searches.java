package org.spillover.scenario.searches;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.search.Round;
import org.spillover.support.studies.StudyCache;

/** The stored searches of all studies. */
@ApplicationScoped
public class Searches {
    private final Rows rows;
    private final StudyCache studies;

    @ApplicationScoped
    static class Rows implements PanacheRepositoryBase<StoredSearch, UUID> {

        List<StoredSearch> underWay(UUID study) {
            return list("studyId = ?1 and trials > 0", study);
        }

        List<StoredSearch> ofRuns(UUID study, long from, long to) {
            // The second line follows from the first, but lets the index pass over all earlier searches.
            return list("""
                    from StoredSearch where studyId = ?1 and firstRun < ?3 and firstRun + runs > ?2
                    and firstRun >= coalesce((select max(s.firstRun) from StoredSearch s where s.studyId = ?1 and s.firstRun <= ?2), 0)
                    order by firstRun""", study, from, to);
        }
    }

    Searches(Rows rows, StudyCache studies) {
        this.rows = rows;
        this.studies = studies;
    }

    /** For one transaction, which holds the study's lock. */
    public StudySearches of(UUID study, SearchCursor cursor) {
        return new StudySearches(study, cursor, rows, () -> studies.find(study).orElseThrow());
    }

    /** Empty until the search has begun. */
    @Transactional
    public Optional<Round> latestRound(UUID study, long search) {
        return rows.find("studyId = ?1 and number = ?2", study, search)
                .firstResultOptional()
                .flatMap(StoredSearch::round);
    }
}
