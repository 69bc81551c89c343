package org.spillover.scenario.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.spillover.events.Event;
import org.spillover.events.RunsDelayed;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsStored;
import org.spillover.events.RunsTimed;
import org.spillover.events.StudyFailed;

/** A locked study and its requests in flight, for the length of one transaction. */
final class StudyInFlight {
    private final QueuedStudy study;
    private final Requests store;
    private final List<Request> requests;
    private final Instant now;

    StudyInFlight(QueuedStudy study, Requests store, Instant now) {
        this.study = study;
        this.store = store;
        this.requests = new ArrayList<>(store.of(study.id()));
        this.now = now;
    }

    List<Request> requests() {
        return List.copyOf(requests);
    }

    /** In whatever order and however often the outcomes come, each run counts once. */
    void count(List<Event> outcomes) {
        outcomes.forEach(this::count);
        requests.stream().filter(Request::isSettled).forEach(store::delete);
        requests.removeIf(Request::isSettled);
    }

    /** Sends a request, for the first time or again. */
    Posting post(Request request, int partition, Duration patience) {
        request.place(partition, now, patience);
        return request.posting(request.runRequest());
    }

    /** Stores new requests until so many are in flight, or the study has nothing more to ask for. */
    List<Posting> fill(int most, Lanes lanes, Duration patience) {
        List<Posting> postings = new ArrayList<>();
        while (requests.size() < most && study.hasRunsToRequest()) {
            Request request = study.nextRequest(now);
            postings.add(post(request, lanes.take(), patience));
            store.persist(request);
            requests.add(request);
        }
        return postings;
    }

    private void count(Event outcome) {
        if (outcome instanceof RunsTimed timing) {
            study.timed(timing);
        } else if (outcome instanceof RunsStored stored) {
            study.stored(settle(stored.firstRun(), stored.runs()), now);
        } else if (outcome instanceof RunsFailed failure) {
            study.failed(settle(failure.firstRun(), failure.runs()), failure, now);
        } else if (outcome instanceof StudyFailed failure) {
            study.fail(failure.reason(), now);
        } else if (outcome instanceof RunsDelayed delay) {
            study.delayed(delay.reason(), now);
        }
    }

    private int settle(long first, int count) {
        int news = 0;
        for (Request request : requests) {
            news += request.settle(first, count);
        }
        return news;
    }
}
