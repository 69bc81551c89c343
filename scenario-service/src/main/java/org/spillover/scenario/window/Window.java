package org.spillover.scenario.window;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.spillover.events.Event;
import org.spillover.events.ResultsDeleted;
import org.spillover.events.StudyDeleted;
import org.spillover.scenario.progress.QueuedStudies;
import org.spillover.scenario.progress.QueuedStudy;
import org.spillover.scenario.progress.StudyStatus;
import org.spillover.scenario.searches.Searches;

/**
 * The bounded window of requests in flight. It is a few requests deep for each worker, and the waiting studies share
 * it equally. That one bound gives back-pressure, fairness and prompt cancelling; and because it lives in the
 * database, it also gives recovery: whatever stays in it for too long is sent again.
 */
@ApplicationScoped
public class Window {
    private final QueuedStudies studies;
    private final Requests requests;
    private final Searches searches;
    private final Deletions deletions;
    private final Occupancy occupancy;
    private final Receipts receipts;
    private final int depth;
    private final Duration patience;

    Window(
            QueuedStudies studies,
            Requests requests,
            Searches searches,
            Deletions deletions,
            Occupancy occupancy,
            QueueSettings settings) {
        if (settings.window() < 1 || settings.resendSeconds() < 1) {
            throw new IllegalStateException("SPILLOVER_WINDOW and SPILLOVER_RESEND_SECONDS must be at least 1.");
        }
        this.studies = studies;
        this.requests = requests;
        this.searches = searches;
        this.deletions = deletions;
        this.occupancy = occupancy;
        this.depth = settings.window();
        this.patience = Duration.ofSeconds(settings.resendSeconds());
        this.receipts = new Receipts(patience.multipliedBy(Request.LONGEST_PATIENCE));
    }

    /** How long a request may be silent once a worker has passed it. */
    public Duration patience() {
        return patience;
    }

    /**
     * One study's turn: counts its outcomes, then stores and returns what should be sent now. That is the requests that
     * were lost, and new ones up to its share.
     *
     * @param outcomes all of this study, which may since have been deleted; none if the turn is only to ask for more
     * @param workforce empty while Kafka is away, when nothing is sent
     */
    @Transactional
    public Turn serve(UUID id, List<Event> outcomes, Optional<Workforce> workforce, Instant now) {
        Occupancy.Count others = occupancy.besides(id);
        QueuedStudy study = (outcomes.isEmpty() ? studies.lockIfFree(id) : studies.lock(id)).orElse(null);
        if (study == null) {
            if (outcomes.stream().anyMatch(ResultsDeleted.class::isInstance)) {
                deletions.deleteById(id);
            }
            return Turn.NOTHING;
        }
        StudyStatus before = study.status(now);
        StudyInFlight inFlight = new StudyInFlight(study, searches, requests, patience, now);
        inFlight.count(outcomes);
        List<Posting> postings = new ArrayList<>();
        if (workforce.isPresent() && !study.state().finished()) {
            Workforce workers = workforce.get();
            Lanes lanes = new Lanes(workers, others.inFlight());
            inFlight.requests().forEach(request -> lanes.add(request.partition()));
            lost(inFlight, workers, now).forEach(lost -> postings.add(inFlight.postAgain(lost, lanes)));
            // With more studies than places, the room that one makes goes to whichever has waited longest.
            if (outcomes.isEmpty() || others.waiting() < size(workers)) {
                int most = Math.min(share(workers, others.waiting() + 1), room(workers, others));
                postings.addAll(inFlight.fill(most, lanes));
            }
            if (!postings.isEmpty() && !workers.workers().isEmpty()) {
                study.start(now);
            }
        }
        StudyStatus after = study.status(now);
        boolean ended = after.state().finished() && !before.state().finished();
        return new Turn(
                postings,
                after.done() - before.done(),
                after.failed() - before.failed(),
                ended ? Optional.of(after) : Optional.empty(),
                others.waiting() > 0,
                study.requestTime());
    }

    /** The studies to which a turn would give more requests, in the order in which they should have it. */
    @Transactional
    public List<UUID> belowShare(Workforce workforce) {
        Occupancy.Count all = occupancy.all();
        int room = room(workforce, all);
        return all.waiting() == 0 || room <= 0
                ? List.of()
                : occupancy.belowShare(share(workforce, all.waiting()), room);
    }

    /** The studies with a request that has been in flight for long enough to look into. */
    @Transactional
    public List<UUID> lingering(Instant now) {
        return occupancy.withRequestsDue(soon(now));
    }

    /** Notes where in Kafka a request lies. */
    public void sent(Posting posting, long offset) {
        receipts.note(posting, offset);
    }

    /** The deletions to announce now. Each comes up again until the results service has confirmed it. */
    @Transactional
    public List<StudyDeleted> dueDeletions(Instant now) {
        return deletions
                .find("dueAt <= ?1 order by studyId", now)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list()
                .stream()
                .map(deletion -> deletion.announce(now.plus(patience)))
                .toList();
    }

    private List<Request> lost(StudyInFlight inFlight, Workforce workforce, Instant now) {
        List<Request> lost = new ArrayList<>();
        for (Request request : inFlight.requests()) {
            if (request.isDue(soon(now))) {
                request.locate(receipts);
                if (request.isAwaitingWorker(workforce)) {
                    // The clock starts when a worker is done with it.
                    request.postpone(now.plus(patience));
                } else if (request.isDue(workforce.seenAt())) {
                    lost.add(request);
                }
            }
        }
        return lost;
    }

    private Instant soon(Instant now) {
        return now.plus(patience.dividedBy(2));
    }

    private int size(Workforce workforce) {
        return depth * workforce.lanes().size();
    }

    private int share(Workforce workforce, int waiting) {
        return Math.max(1, size(workforce) / waiting);
    }

    /** A newcomer need not wait for the others to shrink to their shares: for that while, the window may double. */
    private int room(Workforce workforce, Occupancy.Count taken) {
        return 2 * size(workforce) - taken.requests();
    }
}
