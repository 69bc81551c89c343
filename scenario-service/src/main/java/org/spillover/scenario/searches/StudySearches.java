package org.spillover.scenario.searches;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spillover.core.search.Search;
import org.spillover.core.study.Study;
import org.spillover.events.Cycles;
import org.spillover.events.TrialRequest;
import org.spillover.events.TrialsDone;

/** One study's searches, for the length of a transaction. Nothing is read for a study that has none. */
public final class StudySearches {

    /** Enough to fill requests with the quickest trials, and few enough to read at every turn. */
    private static final int MOST_UNDER_WAY = 256;

    private static final int MOST_TRIALS = 1_024;

    /** A round is spread over the workers, but not in requests so short that messages would cost more. */
    private static final Duration SHORTEST_REQUEST = Duration.ofMillis(10);

    private final UUID id;
    private final SearchCursor cursor;
    private final Searches.Rows rows;
    private final Supplier<Study> study;
    private @Nullable List<StoredSearch> underWay;

    StudySearches(UUID id, SearchCursor cursor, Searches.Rows rows, Supplier<Study> study) {
        this.id = id;
        this.cursor = cursor;
        this.rows = rows;
        this.study = study;
    }

    /** Takes the results of one request, and gives each search whose round they complete its next. */
    public void collect(TrialsDone done) {
        cursor.reported(done.results().size(), done.nanoseconds());
        for (StoredSearch search : underWay()) {
            if (search.collect(done.results())) {
                search.advance(study.get().search(search.number()), cursor);
            }
        }
        releaseRuns();
    }

    /**
     * Begins as many searches as it takes to fill so many requests, and returns the trials that each should hold.
     *
     * @param aim how long a request should keep a worker busy
     */
    public int prepare(int requests, int workers, Duration aim) {
        if (!cursor.isSearching()) {
            return 0;
        }
        int affordable = trialsIn(aim);
        long begun = cursor.searchesBegun();
        while (cursor.trialsToDeal() < (long) requests * affordable
                && cursor.searchesBegun() < cursor.searches()
                && cursor.searchesBegun() - begun < MOST_UNDER_WAY
                && underWay().size() < Math.max(MOST_UNDER_WAY, workers)) {
            Search search = study.get().search(cursor.begin());
            StoredSearch stored = new StoredSearch(id, search);
            stored.advance(search, cursor);
            rows.persist(stored);
            underWay().add(stored);
        }
        if (cursor.searchesBegun() > begun) {
            releaseRuns();
        }
        long spread = (cursor.trialsToDeal() + workers - 1) / workers;
        return (int) Math.min(affordable, Math.max(spread, trialsIn(SHORTEST_REQUEST)));
    }

    /** The next trials that no request holds: at least one, and no more than fit in a record. */
    public List<TrialRequest.Trial> deal(int most) {
        List<TrialRequest.Trial> dealt = new ArrayList<>();
        long values = 0;
        for (TrialRequest.Trial trial : trials(cursor.nextTrial(), most)) {
            values += trial.values().length;
            if (values > Cycles.MOST_VALUES && !dealt.isEmpty()) {
                break;
            }
            dealt.add(trial);
        }
        cursor.dealt(dealt.size());
        return dealt;
    }

    /** A round lasts until all its trials are back, so those of a request in flight can always be found again. */
    public List<TrialRequest.Trial> trials(long first, int count) {
        return underWay().stream()
                .sorted(Comparator.comparingLong(StoredSearch::firstTrial))
                .flatMap(search -> search.trials(first, first + count).stream())
                .toList();
    }

    /** The searches that some {@linkplain SearchCursor#readyRuns ready} runs belong to, in order. */
    public List<EndedSearch> ofRuns(long first, int count) {
        return cursor.searchesDone() == 0
                ? List.of()
                : rows.ofRuns(id, first, first + count).stream()
                        .map(StoredSearch::ended)
                        .toList();
    }

    private int trialsIn(Duration time) {
        return cursor.trialTime().isZero()
                ? 1
                : (int) Math.max(1, Math.min(MOST_TRIALS, time.dividedBy(cursor.trialTime())));
    }

    /** Runs are asked for in order, so they are ready up to the first search that has not ended. */
    private void releaseRuns() {
        underWay().removeIf(StoredSearch::hasEnded);
        cursor.readyUpTo(underWay().stream()
                .mapToLong(StoredSearch::firstRun)
                .min()
                .orElseGet(() -> cursor.isSearching()
                        ? study.get().search(cursor.searchesBegun()).firstRun()
                        : study.get().runs()));
    }

    private List<StoredSearch> underWay() {
        if (underWay == null) {
            underWay = new ArrayList<>(rows.underWay(id));
        }
        return underWay;
    }
}
