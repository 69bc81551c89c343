package org.spillover.scenario.window;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.events.Event;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsDelayed;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsStored;
import org.spillover.events.RunsTimed;
import org.spillover.events.StudyFailed;
import org.spillover.events.TrialRequest;
import org.spillover.events.TrialsDone;
import org.spillover.scenario.progress.QueuedStudy;
import org.spillover.scenario.searches.EndedSearch;
import org.spillover.scenario.searches.Searches;
import org.spillover.scenario.searches.StudySearches;

/** A locked study and its requests in flight, for the length of one transaction. */
final class StudyInFlight {
    /** Requests are tiny until one has been timed. So no more go out than this, or than one for each worker. */
    private static final int UNTIMED_REQUESTS = 16;

    private final QueuedStudy study;
    private final StudySearches searches;
    private final Requests store;
    private final List<Request> requests;
    private final Duration patience;
    private final Instant now;

    StudyInFlight(QueuedStudy study, Searches searches, Requests store, Duration patience, Instant now) {
        this.study = study;
        this.searches = searches.of(study.id(), study.searchCursor());
        this.store = store;
        this.requests = new ArrayList<>(store.of(study.id()));
        this.patience = patience;
        this.now = now;
    }

    List<Request> requests() {
        return List.copyOf(requests);
    }

    /** In whatever order and however often the outcomes come, each run and each trial counts once. */
    void count(List<Event> outcomes) {
        outcomes.forEach(this::count);
        requests.stream().filter(Request::isSettled).forEach(store::delete);
        requests.removeIf(Request::isSettled);
    }

    Posting postAgain(Request lost, Lanes lanes) {
        Event event = lost.isForTrials()
                ? new TrialRequest(study.id(), lost.id(), searches.trials(lost.first(), lost.count()))
                : runRequest(lost, searches.ofRuns(lost.first(), lost.count()));
        return lost.post(event, lanes.take(), now, patience);
    }

    /**
     * Stores new requests until so many are in flight, or the study has nothing more to ask for. While it has both runs
     * and trials, each get half.
     */
    List<Posting> fill(int most, Lanes lanes) {
        List<Posting> postings = new ArrayList<>();
        int trialsEach = searches.prepare(most - requests.size(), lanes.count(), RunRequest.AIM);
        long forTrials = requests.stream().filter(Request::isForTrials).count();
        int mostForRuns = study.awaitsFirstTiming(now) ? Math.max(UNTIMED_REQUESTS, lanes.count()) : most;
        while (requests.size() < most) {
            boolean hasTrials = study.searchCursor().trialsToDeal() > 0;
            boolean hasRuns = study.hasRunsToRequest() && requests.size() - forTrials < mostForRuns;
            if (hasTrials && (2 * forTrials < requests.size() || !hasRuns)) {
                postings.add(cutTrials(trialsEach, lanes));
                forTrials++;
            } else if (hasRuns) {
                cutRuns(lanes).ifPresent(postings::add);
            } else {
                break;
            }
        }
        return postings;
    }

    private Posting cutTrials(int most, Lanes lanes) {
        List<TrialRequest.Trial> trials = searches.deal(most);
        Request request = Request.ofTrials(study.id(), trials.get(0).number(), trials.size());
        return add(request, new TrialRequest(study.id(), request.id(), trials), lanes);
    }

    /** The runs of a search that failed are counted here, and no worker is asked for them. */
    private Optional<Posting> cutRuns(Lanes lanes) {
        long first = study.nextRun();
        List<EndedSearch> ended = searches.ofRuns(first, study.nextRequestSize());
        Optional<EndedSearch> failed =
                ended.stream().filter(search -> search.failure() != null).findFirst();
        int count = failed.map(search -> (int) (search.firstRun() - first)).orElse(study.nextRequestSize());
        if (count == 0) {
            EndedSearch search = failed.orElseThrow();
            study.requested(search.runs());
            study.failed(
                    search.runs(),
                    new RunsFailed(study.id(), first, search.runs(), requireNonNull(search.failure())),
                    now);
            return Optional.empty();
        }
        study.requested(count);
        Request request = Request.ofRuns(study.id(), first, count);
        return Optional.of(add(request, runRequest(request, ended), lanes));
    }

    private RunRequest runRequest(Request request, List<EndedSearch> ended) {
        List<RunRequest.Answer> answers = ended.stream()
                .filter(search -> search.firstRun() < request.first() + request.count())
                .map(search -> new RunRequest.Answer(search.number(), search.answer()))
                .toList();
        return new RunRequest(study.id(), request.first(), request.count(), answers);
    }

    private Posting add(Request request, Event event, Lanes lanes) {
        Posting posting = request.post(event, lanes.take(), now, patience);
        store.persist(request);
        requests.add(request);
        study.served(now);
        return posting;
    }

    private void count(Event outcome) {
        if (outcome instanceof RunsTimed timing) {
            study.timed(timing);
        } else if (outcome instanceof RunsStored stored) {
            study.stored(settle(stored.firstRun(), stored.runs()), now);
        } else if (outcome instanceof RunsFailed failure) {
            study.failed(settle(failure.firstRun(), failure.runs()), failure, now);
        } else if (outcome instanceof TrialsDone done) {
            if (requests.stream().anyMatch(request -> request.settle(done))) {
                searches.collect(done);
                study.advance(now);
            }
        } else if (outcome instanceof StudyFailed failure) {
            study.fail(failure.reason(), now);
        } else if (outcome instanceof RunsDelayed delay) {
            study.delayed(delay.reason(), now);
        }
    }

    private int settle(long first, int count) {
        int news = 0;
        for (Request request : requests) {
            news += request.settleRuns(first, count);
        }
        return news;
    }
}
