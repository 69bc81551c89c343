package org.spillover.scenario.queue;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.spillover.core.study.Study;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsTimed;
import org.spillover.scenario.Database;
import org.spillover.scenario.archive.StoredBundle;

/** One row, whatever the study's size: runs are numbered, so a cursor and two counts say how far it has come. */
@Entity
@Table(name = "study")
class QueuedStudy {
    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long number;

    private String name;
    private String digest;
    private String modelName;
    private String modelDigest;

    @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
    @JoinColumn(name = "bundle_id")
    @SuppressWarnings("UnusedVariable") // The archive reads it, in a query.
    private StoredBundle files;

    @SuppressWarnings("UnusedVariable") // Likewise.
    private @Nullable String idempotencyKey;

    private String fingerprint;

    @Enumerated(EnumType.STRING)
    private StudyState state;

    private long runs;
    private long nextRun;
    private long done;
    private long failed;
    private @Nullable String reason;
    private long reasonRun;
    private Instant submittedAt;

    @SuppressWarnings("UnusedVariable") // Orders the studies that wait for the window.
    private @Nullable Instant servedAt;

    private @Nullable Instant startedAt;
    private @Nullable Instant finishedAt;

    @Embedded
    private RequestSize requestSize;

    @Embedded
    private Pace pace;

    @SuppressWarnings("NullAway.Init")
    protected QueuedStudy() {}

    QueuedStudy(Submission submission, Instant now) {
        Study study = submission.checked().study();
        id = UUID.randomUUID();
        name = Database.text(study.name());
        digest = study.digest();
        modelName = submission.checked().modelName();
        modelDigest = study.model().digest();
        files = new StoredBundle(study.files());
        idempotencyKey = submission.idempotencyKey().orElse(null);
        fingerprint = submission.fingerprint();
        state = StudyState.QUEUED;
        runs = study.runs();
        submittedAt = now;
        requestSize = RequestSize.of(
                study.scenarios().size(),
                (study.layout().cycles() + 1L) * study.layout().width());
        pace = Pace.from(now);
    }

    UUID id() {
        return id;
    }

    long number() {
        return number;
    }

    StudyState state() {
        return state;
    }

    boolean isRepeatedBy(Submission submission) {
        return fingerprint.equals(submission.fingerprint());
    }

    boolean hasRunsToRequest() {
        return nextRun < runs;
    }

    RunRequest nextRequest(Instant now) {
        RunRequest request =
                new RunRequest(id, nextRun, (int) Math.min(requestSize.startingAt(nextRun), runs - nextRun));
        nextRun += request.runs();
        servedAt = now;
        return request;
    }

    void start(Instant now) {
        if (state == StudyState.QUEUED) {
            state = StudyState.RUNNING;
            startedAt = now;
            pace = Pace.from(now);
        }
    }

    void timed(RunsTimed timing) {
        requestSize = requestSize.timed(timing.runs(), timing.nanoseconds());
    }

    void stored(int count, Instant now) {
        done += count;
        advance(now);
    }

    /** The reason kept is the lowest-numbered run's, so that it does not depend on which worker was first. */
    void failed(int count, RunsFailed failure, Instant now) {
        if (reason == null || failure.firstRun() < reasonRun) {
            reason = Database.text(failure.reason());
            reasonRun = failure.firstRun();
        }
        failed += count;
        advance(now);
    }

    void cancel(Instant now) {
        finish(StudyState.CANCELLED, now);
    }

    StudyStatus status(Instant now) {
        long settled = done + failed;
        Double speed = null;
        Double secondsLeft = null;
        if (startedAt != null && finishedAt != null) {
            speed = Pace.from(startedAt).runsPerSecond(settled, finishedAt);
        } else if (finishedAt == null && settled > 0) {
            speed = pace.runsPerSecond(settled, now);
            secondsLeft = speed > 0 ? Double.valueOf((runs - settled) / speed) : null;
        }
        return new StudyStatus(
                id,
                name,
                modelName,
                modelDigest,
                digest,
                state,
                runs,
                done,
                failed,
                reason,
                submittedAt,
                startedAt,
                finishedAt,
                speed,
                secondsLeft);
    }

    private void advance(Instant now) {
        start(now);
        pace = pace.reaching(done + failed, now);
        if (done + failed == runs) {
            finish(failed == 0 ? StudyState.DONE : StudyState.FAILED, now);
        }
    }

    private void finish(StudyState end, Instant now) {
        if (!state.finished()) {
            state = end;
            finishedAt = now;
        }
    }
}
