package org.spillover.scenario.queue;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.spillover.scenario.Refusal;

@ApplicationScoped
class QueuedStudies implements PanacheRepositoryBase<QueuedStudy, UUID> {
    private static final String WAITING = "state in ?1 and nextRun < runs";

    QueuedStudy require(UUID id) {
        return findByIdOptional(id).orElseThrow(() -> Refusal.noStudy(id));
    }

    long countActive() {
        return count("state in ?1", StudyState.ACTIVE);
    }

    long countWaiting() {
        return count(WAITING, StudyState.ACTIVE);
    }

    /** The studies with runs not yet asked for: newcomers first, then whichever was served longest ago. */
    List<QueuedStudy> waitingLongest(int most) {
        return find(WAITING + " order by servedAt nulls first, number", StudyState.ACTIVE)
                .range(0, most - 1)
                .list();
    }
}
