package org.spillover.scenario.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.spillover.events.Event;
import org.spillover.events.ResultsDeleted;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsStored;
import org.spillover.events.RunsTimed;
import org.spillover.scenario.Database;

/** Counts what workers and the results service report. In whatever order and however often, each run counts once. */
@ApplicationScoped
public class Progress {
    private final Database database;
    private final QueuedStudies studies;
    private final Requests requests;
    private final Deletions deletions;

    /**
     * What a batch of outcomes changed.
     *
     * @param madeRoom whether a request has left the window
     */
    public record Change(long done, long failed, boolean madeRoom, Optional<StudyStatus> finished) {}

    Progress(Database database, QueuedStudies studies, Requests requests, Deletions deletions) {
        this.database = database;
        this.studies = studies;
        this.requests = requests;
        this.deletions = deletions;
    }

    /** @param outcomes all of the one study, which may since have been deleted */
    @Transactional
    public Change apply(UUID id, List<Event> outcomes, Instant now) {
        database.takeTurn();
        QueuedStudy study = studies.findById(id);
        if (study == null) {
            if (outcomes.stream().anyMatch(ResultsDeleted.class::isInstance)) {
                deletions.deleteById(id);
            }
            return new Change(0, 0, false, Optional.empty());
        }
        StudyStatus before = study.status(now);
        List<Request> inFlight = requests.list("studyId", id);
        outcomes.forEach(outcome -> apply(outcome, study, inFlight, now));
        List<Request> settled = inFlight.stream().filter(Request::isSettled).toList();
        settled.forEach(requests::delete);
        StudyStatus after = study.status(now);
        return new Change(
                after.done() - before.done(),
                after.failed() - before.failed(),
                !settled.isEmpty(),
                Optional.of(after)
                        .filter(status ->
                                status.state().finished() && !before.state().finished()));
    }

    private static void apply(Event outcome, QueuedStudy study, List<Request> inFlight, Instant now) {
        if (outcome instanceof RunsTimed timing) {
            study.timed(timing);
        } else if (outcome instanceof RunsStored stored) {
            int news = settle(inFlight, stored.firstRun(), stored.runs());
            if (news > 0) {
                study.stored(news, now);
            }
        } else if (outcome instanceof RunsFailed failure) {
            int news = settle(inFlight, failure.firstRun(), failure.runs());
            if (news > 0) {
                study.failed(news, failure, now);
            }
        }
    }

    private static int settle(List<Request> inFlight, long first, int count) {
        int news = 0;
        for (Request request : inFlight) {
            news += request.settle(first, count);
        }
        return news;
    }
}
