package org.spillover.scenario.progress;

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
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.spillover.core.study.Study;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsTimed;
import org.spillover.scenario.Database;
import org.spillover.scenario.archive.StoredBundle;
import org.spillover.scenario.searches.SearchCursor;

/** One row, whatever the study's size: runs are numbered, so a cursor and two counts say how far it has come. */
@Entity
@Table(name = "study")
public class QueuedStudy {
    private static final Duration SHORTEST_STALL = Duration.ofSeconds(20);
    private static final Duration FIRST_TIMING_DUE = Duration.ofSeconds(2);
    private static final int REQUESTS_IN_A_STALL = 4;

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long number;

    private String name;
    private @Nullable String owner;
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

    @Embedded
    private SearchCursor searchCursor;

    @Embedded
    @SuppressWarnings("UnusedVariable") // Read in a query.
    private @Nullable Delay delay;

    @SuppressWarnings("NullAway.Init")
    protected QueuedStudy() {}

    public QueuedStudy(Submission submission, Instant now) {
        Study study = submission.checked().study();
        id = UUID.randomUUID();
        name = Database.text(study.name());
        owner = submission.owner();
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
        searchCursor = new SearchCursor(study);
    }

    public UUID id() {
        return id;
    }

    public long number() {
        return number;
    }

    public StudyState state() {
        return state;
    }

    @Nullable
    public String owner() {
        return owner;
    }

    public boolean isRepeatedBy(Submission submission) {
        return fingerprint.equals(submission.fingerprint());
    }

    public SearchCursor searchCursor() {
        return searchCursor;
    }

    public boolean hasRunsToRequest() {
        return nextRun < searchCursor.readyRuns();
    }

    public long nextRun() {
        return nextRun;
    }

    public int nextRequestSize() {
        return (int) Math.min(requestSize.startingAt(nextRun), searchCursor.readyRuns() - nextRun);
    }

    public void requested(int count) {
        nextRun += count;
    }

    public void served(Instant now) {
        servedAt = now;
    }

    /** How long a request keeps a worker busy while there are more to come and no round waits, or else zero. */
    public Duration requestTime() {
        return hasRunsToRequest() && !searchCursor.isSearching() ? requestSize.time() : Duration.ZERO;
    }

    /** Not for long: the runs may be so slow that more workers should come before the first has ended. */
    public boolean awaitsFirstTiming(Instant now) {
        return requestSize.time().isZero() && (startedAt == null || now.isBefore(startedAt.plus(FIRST_TIMING_DUE)));
    }

    public void start(Instant now) {
        if (state == StudyState.QUEUED) {
            state = StudyState.RUNNING;
            startedAt = now;
            pace = Pace.from(now);
        }
    }

    public void timed(RunsTimed timing) {
        requestSize = requestSize.timed(timing.runs(), timing.nanoseconds());
    }

    public void stored(int news, Instant now) {
        if (news > 0) {
            done += news;
            advance(now);
        }
    }

    /** The reason kept is the lowest-numbered run's, so that it does not depend on which worker was first. */
    public void failed(int news, RunsFailed failure, Instant now) {
        if (news > 0) {
            if (reason == null || failure.firstRun() < reasonRun) {
                reason = Database.text(failure.reason());
                reasonRun = failure.firstRun();
            }
            failed += news;
            advance(now);
        }
    }

    /** Ends the study whatever its other runs would have done. Its reason comes before any run's. */
    public void fail(String why, Instant now) {
        if (!state.finished()) {
            reason = Database.text(why);
            reasonRun = -1;
            finish(StudyState.FAILED, now);
        }
    }

    public void delayed(String why, Instant now) {
        delay = new Delay(Database.text(why), now);
    }

    public void cancel(Instant now) {
        finish(StudyState.CANCELLED, now);
    }

    /**
     * @param unsettled the runs that its kept requests still wait for
     * @return whether those requests cover all that is missing. Release 0.1 dropped a cancelled study's, and then it
     *     starts again from its first run: the results service keeps the runs that it has.
     */
    public boolean resume(long unsettled, Instant now) {
        state = startedAt == null ? StudyState.QUEUED : StudyState.RUNNING;
        finishedAt = null;
        pace = pace.afterPause(now);
        if (done + failed + unsettled < nextRun) {
            nextRun = done = failed = 0;
            startedAt = null;
            state = StudyState.QUEUED;
            return false;
        }
        finishIfSettled(now);
        return true;
    }

    public StudyStatus status(Instant now) {
        return status(now, Optional.empty());
    }

    /** @param hindrance what is known to hold up all studies */
    public StudyStatus status(Instant now, Optional<String> hindrance) {
        long settled = done + failed;
        Double speed = null;
        Double secondsLeft = null;
        if (startedAt != null && finishedAt != null) {
            speed = pace.runsPerSecond(settled, startedAt, finishedAt);
        } else if (finishedAt == null && settled > 0 && !isStalled(now) && !searchCursor.isSearching()) {
            speed = pace.runsPerSecond(settled, now);
            secondsLeft = speed > 0 ? Double.valueOf((runs - settled) / speed) : null;
        }
        String waiting = state.finished() ? null : hindrance.orElse(null);
        return new StudyStatus(
                id,
                name,
                owner,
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
                secondsLeft,
                isStalled(now),
                waiting,
                searchCursor.searches(),
                searchCursor.searchesDone(),
                searchCursor.trialsDone(),
                searchCursor.progress());
    }

    private boolean isStalled(Instant now) {
        Duration silence = pace.silence(now);
        return state == StudyState.RUNNING
                && silence.compareTo(SHORTEST_STALL) > 0
                && silence.compareTo(requestSize
                                .time()
                                .plus(searchCursor.trialTime())
                                .multipliedBy(REQUESTS_IN_A_STALL))
                        > 0;
    }

    /** Something has come back. */
    public void advance(Instant now) {
        start(now);
        pace = (isStalled(now) ? pace.afterPause(now) : pace).reaching(done + failed, now);
        delay = null;
        finishIfSettled(now);
    }

    private void finishIfSettled(Instant now) {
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
