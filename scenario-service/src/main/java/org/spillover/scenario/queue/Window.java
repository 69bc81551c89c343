package org.spillover.scenario.queue;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.spillover.events.StudyDeleted;
import org.spillover.scenario.Database;

/**
 * The bounded window of requests in flight. It is a few requests deep for each worker, and the waiting studies share
 * it equally. That one bound gives back-pressure, fairness and prompt cancelling; and because it lives in the
 * database, it also gives recovery: whatever stays in it for too long is sent again.
 */
@ApplicationScoped
@Transactional
public class Window {
    private final Database database;
    private final QueuedStudies studies;
    private final Requests requests;
    private final Deletions deletions;
    private final int depth;
    private final Duration patience;

    Window(
            Database database,
            QueuedStudies studies,
            Requests requests,
            Deletions deletions,
            @ConfigProperty(name = "spillover.window", defaultValue = "4") int depth,
            @ConfigProperty(name = "spillover.resend.seconds", defaultValue = "15") int resendSeconds) {
        if (depth < 1 || resendSeconds < 1) {
            throw new IllegalStateException("SPILLOVER_WINDOW and SPILLOVER_RESEND_SECONDS must be at least 1.");
        }
        this.database = database;
        this.studies = studies;
        this.requests = requests;
        this.deletions = deletions;
        this.depth = depth;
        this.patience = Duration.ofSeconds(resendSeconds);
    }

    /** Stores what should be sent now, and returns it: requests that were lost, then new ones as far as there is room. */
    public List<Posting> fill(Workforce workforce, Instant now) {
        database.takeTurn();
        List<Request> inFlight = new ArrayList<>();
        List<Request> lost = new ArrayList<>();
        for (Request request : requests.listAll()) {
            if (request.isAwaitingWorker(workforce)) {
                // The clock starts when a worker is done with it.
                if (request.isDue(now.plus(patience.dividedBy(2)))) {
                    request.postpone(now.plus(patience));
                }
            } else if (request.isDue(workforce.seenAt())) {
                if (studies.require(request.study()).state().finished()) {
                    requests.delete(request);
                    continue;
                }
                lost.add(request);
            }
            inFlight.add(request);
        }
        Lanes lanes =
                new Lanes(workforce, inFlight.stream().map(Request::partition).toList());
        List<Posting> postings = new ArrayList<>();
        lost.forEach(request -> postings.add(request.post(lanes.take(), now, patience)));
        for (Request request :
                cut(inFlight, depth * lanes.count(), !workforce.workers().isEmpty(), now)) {
            postings.add(request.post(lanes.take(), now, patience));
            requests.persist(request);
        }
        return postings;
    }

    /** Notes where in Kafka each request lies, by its id. One that is never noted counts as lost when it is due. */
    public void sent(Map<UUID, Long> offsets) {
        database.takeTurn();
        offsets.forEach((id, offset) -> requests.update("kafkaOffset = ?1 where id = ?2", offset, id));
    }

    /** The deletions to announce now. Each comes up again until the results service has confirmed it. */
    public List<StudyDeleted> dueDeletions(Instant now) {
        database.takeTurn();
        return deletions.list("dueAt <= ?1", now).stream()
                .map(deletion -> deletion.announce(now.plus(patience)))
                .toList();
    }

    /**
     * Deals new requests to the waiting studies in turn, each up to its share. A newcomer need not wait for the others
     * to shrink to theirs: for that while, the window may grow to twice its size.
     */
    private List<Request> cut(List<Request> inFlight, int size, boolean staffed, Instant now) {
        long share = Math.max(1, size / Math.max(1, studies.countWaiting()));
        Map<UUID, Integer> held = inFlight.stream().collect(groupingBy(Request::study, summingInt(request -> 1)));
        Queue<QueuedStudy> turns = new ArrayDeque<>(studies.waitingLongest(2 * size));
        int room = 2 * size
                - (int) held.entrySet().stream()
                        .filter(study ->
                                !studies.require(study.getKey()).state().finished())
                        .mapToLong(Map.Entry::getValue)
                        .sum();
        List<Request> cut = new ArrayList<>();
        while (!turns.isEmpty() && cut.size() < room) {
            QueuedStudy study = turns.remove();
            if (study.hasRunsToRequest() && held.merge(study.id(), 1, Integer::sum) <= share) {
                cut.add(new Request(study.nextRequest(now), now));
                if (staffed) {
                    study.start(now);
                }
                turns.add(study);
            }
        }
        return cut;
    }
}
