package org.spillover.scenario.progress;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Timeouts;
import org.spillover.support.problems.Refusal;

@ApplicationScoped
public class QueuedStudies implements PanacheRepositoryBase<QueuedStudy, UUID> {

    public QueuedStudy require(UUID id) {
        return findByIdOptional(id).orElseThrow(() -> Refusal.noStudy(id));
    }

    /** A study's row is the lock for all that is written about it, so replicas serve different studies side by side. */
    public Optional<QueuedStudy> lock(UUID id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Empty also if another replica is serving the study. */
    public Optional<QueuedStudy> lockIfFree(UUID id) {
        return Optional.ofNullable(
                getEntityManager().find(QueuedStudy.class, id, LockModeType.PESSIMISTIC_WRITE, Timeouts.SKIP_LOCKED));
    }

    /** It is told of the study at the head of the line, and holds up all the others too. */
    public Optional<String> latestDelay(Instant now) {
        return getEntityManager()
                .createQuery(
                        "select delay.delayReason from QueuedStudy where state in ?1 and delay.delayedAt > ?2 order by delay.delayedAt desc",
                        String.class)
                .setParameter(1, StudyState.ACTIVE)
                .setParameter(2, now.minus(Delay.BELIEVED_FOR))
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }

    public long countActive() {
        return count("state in ?1", StudyState.ACTIVE);
    }
}
