package org.spillover.scenario.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;
import org.spillover.scenario.Database;
import org.spillover.scenario.archive.Archive;
import org.spillover.scenario.people.Action;
import org.spillover.scenario.people.AuditTrail;
import org.spillover.scenario.progress.QueuedStudies;
import org.spillover.scenario.progress.QueuedStudy;
import org.spillover.scenario.progress.StudyState;
import org.spillover.scenario.progress.StudyStatus;
import org.spillover.scenario.progress.Submission;
import org.spillover.scenario.window.Deletion;
import org.spillover.scenario.window.Deletions;
import org.spillover.scenario.window.Request;
import org.spillover.scenario.window.Requests;
import org.spillover.support.access.Caller;
import org.spillover.support.problems.Refusal;

/** What users do with the queue. None of it needs Kafka: a study is accepted once it is stored. */
@ApplicationScoped
@Transactional
public class StudyQueue {
    private final Database database;
    private final Archive archive;
    private final QueuedStudies studies;
    private final Requests requests;
    private final Deletions deletions;
    private final Hindrance hindrance;
    private final Caller caller;
    private final AuditTrail audit;

    /** @param total the studies on all pages */
    public record Page(List<StudyStatus> studies, boolean more, long total) {}

    StudyQueue(
            Database database,
            Archive archive,
            QueuedStudies studies,
            Requests requests,
            Deletions deletions,
            Hindrance hindrance,
            Caller caller,
            AuditTrail audit) {
        this.database = database;
        this.archive = archive;
        this.studies = studies;
        this.requests = requests;
        this.deletions = deletions;
        this.hindrance = hindrance;
        this.caller = caller;
        this.audit = audit;
    }

    public StudyStatus submit(Submission submission) {
        database.takeTurn();
        return statusOf(repeatOf(submission).orElseGet(() -> admit(submission)));
    }

    public StudyStatus status(UUID id) {
        return statusOf(studies.require(id));
    }

    /** Newest first. */
    public Page list(StudyFilter filter, Optional<UUID> after, int limit) {
        Map<String, Object> values = filter.values();
        values.put("before", after.map(id -> studies.require(id).number()).orElse(Long.MAX_VALUE));
        List<QueuedStudy> found = studies.find(
                        filter.condition() + " and number < :before order by number desc", values)
                .range(0, limit)
                .list();
        Optional<String> waiting = waiting();
        return new Page(
                found.stream()
                        .limit(limit)
                        .map(study -> study.status(now(), waiting))
                        .toList(),
                found.size() > limit,
                studies.count(filter.condition(), filter.values()));
    }

    /** No more is asked for. What is in flight may still arrive, and then counts as done. */
    public StudyStatus cancel(UUID id) {
        QueuedStudy study = owned(id);
        if (!study.state().finished()) {
            study.cancel(now());
            audit.record(Action.CANCEL, id);
        } else if (study.state() != StudyState.CANCELLED) {
            throw Refusal.conflict("The study has already finished.");
        }
        return statusOf(study);
    }

    /** Asks only for the runs that a cancelled study does not hold. */
    public StudyStatus resume(UUID id) {
        database.takeTurn();
        QueuedStudy study = owned(id);
        if (study.state() != StudyState.CANCELLED) {
            throw Refusal.conflict("The study is " + study.state() + ". Only a cancelled study can be resumed.");
        }
        requireRoom();
        List<Request> kept = requests.of(id);
        boolean whole =
                study.resume(kept.stream().mapToLong(Request::unsettledRuns).sum(), now());
        kept.forEach(whole ? Request::sendAgainAtOnce : requests::delete);
        audit.record(Action.RESUME, id);
        return statusOf(study);
    }

    public void delete(UUID id) {
        QueuedStudy study = owned(id);
        if (!study.state().finished()) {
            throw Refusal.conflict("The study is " + study.state() + ". Cancel it first.");
        }
        studies.delete(study);
        deletions.persist(new Deletion(id, now()));
        audit.record(Action.DELETE, id);
    }

    private QueuedStudy owned(UUID id) {
        QueuedStudy study = studies.lock(id).orElseThrow(() -> Refusal.noStudy(id));
        caller.requireOwnerOrAdmin(study.owner());
        return study;
    }

    private Optional<QueuedStudy> repeatOf(Submission submission) {
        Optional<QueuedStudy> earlier = submission
                .idempotencyKey()
                .flatMap(key -> studies.find(
                                "idempotencyKey = ?1 and (owner = ?2 or owner is null)", key, submission.owner())
                        .firstResultOptional());
        if (earlier.isPresent() && !earlier.get().isRepeatedBy(submission)) {
            throw Refusal.conflict("This Idempotency-Key was used for a different study, "
                    + earlier.get().id() + ".");
        }
        return earlier;
    }

    private QueuedStudy admit(Submission submission) {
        requireRoom();
        archive.store(submission.checked().study().model());
        QueuedStudy study = new QueuedStudy(submission, now());
        studies.persistAndFlush(study);
        audit.record(Action.SUBMIT, study.id());
        return study;
    }

    private void requireRoom() {
        if (studies.countActive() >= Limit.QUEUED_STUDIES.value()) {
            String limit = Limit.QUEUED_STUDIES
                    .exceeded(Place.of("queue"))
                    .problems()
                    .get(0)
                    .cause();
            throw Refusal.tooMany(limit + " Wait for a study to finish, or cancel one.");
        }
    }

    private StudyStatus statusOf(QueuedStudy study) {
        return study.status(now(), study.state().finished() ? Optional.empty() : waiting());
    }

    private Optional<String> waiting() {
        return studies.latestDelay(now()).or(hindrance::reason);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
