package org.spillover.scenario.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;
import org.spillover.scenario.Database;
import org.spillover.scenario.Refusal;
import org.spillover.scenario.archive.Archive;

/** What users do with the queue. None of it needs Kafka: a study is accepted once it is stored. */
@ApplicationScoped
@Transactional
public class StudyQueue {
    private final Database database;
    private final Archive archive;
    private final QueuedStudies studies;
    private final Deletions deletions;

    /** @param total the studies on all pages */
    public record Page(List<StudyStatus> studies, boolean more, long total) {}

    StudyQueue(Database database, Archive archive, QueuedStudies studies, Deletions deletions) {
        this.database = database;
        this.archive = archive;
        this.studies = studies;
        this.deletions = deletions;
    }

    public StudyStatus submit(Submission submission) {
        database.takeTurn();
        Instant now = now();
        return repeatOf(submission).orElseGet(() -> admit(submission, now)).status(now);
    }

    public StudyStatus status(UUID id) {
        return studies.require(id).status(now());
    }

    /** Newest first. */
    public Page list(Optional<StudyState> state, Optional<UUID> after, int limit) {
        List<StudyState> states = state.map(List::of).orElse(List.of(StudyState.values()));
        long before = after.map(id -> studies.require(id).number()).orElse(Long.MAX_VALUE);
        List<QueuedStudy> found = studies.find("state in ?1 and number < ?2 order by number desc", states, before)
                .range(0, limit)
                .list();
        Instant now = now();
        return new Page(
                found.stream().limit(limit).map(study -> study.status(now)).toList(),
                found.size() > limit,
                studies.count("state in ?1", states));
    }

    /** No more is asked for. What is in flight may still arrive, and then counts as done. */
    public StudyStatus cancel(UUID id) {
        database.takeTurn();
        QueuedStudy study = studies.require(id);
        Instant now = now();
        study.cancel(now);
        if (study.state() != StudyState.CANCELLED) {
            throw new Refusal(Refusal.Kind.CONFLICT, "The study has already finished.");
        }
        return study.status(now);
    }

    public void delete(UUID id) {
        database.takeTurn();
        QueuedStudy study = studies.require(id);
        if (!study.state().finished()) {
            throw new Refusal(Refusal.Kind.CONFLICT, "The study is " + study.state() + ". Cancel it first.");
        }
        studies.delete(study);
        deletions.persist(new Deletion(id, now()));
    }

    private Optional<QueuedStudy> repeatOf(Submission submission) {
        Optional<QueuedStudy> earlier = submission
                .idempotencyKey()
                .flatMap(key -> studies.find("idempotencyKey", key).firstResultOptional());
        if (earlier.isPresent() && !earlier.get().isRepeatedBy(submission)) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "This Idempotency-Key was used for a different study, "
                            + earlier.get().id() + ".");
        }
        return earlier;
    }

    private QueuedStudy admit(Submission submission, Instant now) {
        if (studies.countActive() >= Limit.QUEUED_STUDIES.value()) {
            String limit = Limit.QUEUED_STUDIES
                    .exceeded(Place.of("queue"))
                    .problems()
                    .get(0)
                    .cause();
            throw new Refusal(Refusal.Kind.FULL, limit + " Wait for a study to finish, or cancel one.");
        }
        archive.store(submission.checked().study().model(), Optional.empty());
        QueuedStudy study = new QueuedStudy(submission, now);
        studies.persist(study);
        return study;
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
