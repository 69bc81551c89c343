package org.spillover.scenario.searches;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import java.util.stream.LongStream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.search.Round;
import org.spillover.core.search.Search;
import org.spillover.events.TrialRequest;
import org.spillover.events.TrialsDone;
import org.spillover.scenario.Database;

/** A search that has begun: its latest round, and the results that have come back for that round. */
@Entity
@Table(name = "search")
@DynamicUpdate // A round may be large, and changes far less often than its results.
class StoredSearch {
    private static final byte[] NOTHING = {};

    @Id
    @SuppressWarnings("UnusedVariable") // Hibernate's.
    private UUID id;

    @SuppressWarnings("UnusedVariable") // Read in queries.
    private UUID studyId;

    private long number;
    private long firstRun;
    private int runs;
    private byte @Nullable [] round;
    private long firstTrial;

    /** Of the latest round; 0 once the search has ended. */
    private int trials;

    /** See {@link TrialResults}. */
    private byte[] results;

    private byte @Nullable [] answer;
    private @Nullable String failure;
    private long failedTrial;

    @SuppressWarnings("NullAway.Init")
    protected StoredSearch() {}

    StoredSearch(UUID study, Search search) {
        id = UUID.randomUUID();
        studyId = study;
        number = search.number();
        firstRun = search.firstRun();
        runs = search.runs();
        results = NOTHING;
    }

    long number() {
        return number;
    }

    long firstRun() {
        return firstRun;
    }

    long firstTrial() {
        return firstTrial;
    }

    boolean hasEnded() {
        return trials == 0;
    }

    Optional<Round> round() {
        return Optional.ofNullable(round).map(Round::fromBytes);
    }

    /** The latest round's trials whose numbers lie in a range. */
    List<TrialRequest.Trial> trials(long from, long to) {
        if (to <= firstTrial || firstTrial + trials <= from) {
            return List.of();
        }
        List<double[]> all = round().orElseThrow().trials();
        return LongStream.range(Math.max(from, firstTrial), Math.min(to, firstTrial + trials))
                .mapToObj(trial -> new TrialRequest.Trial(trial, number, all.get((int) (trial - firstTrial))))
                .toList();
    }

    /** Keeps those of the results that belong to its round, and says whether the round is now complete. */
    boolean collect(List<TrialsDone.Result> reported) {
        List<TrialsDone.Result> own = reported.stream()
                .filter(result -> firstTrial <= result.trial() && result.trial() < firstTrial + trials)
                .toList();
        if (own.isEmpty()) {
            return false;
        }
        SortedMap<Long, double[]> known = TrialResults.read(results);
        for (TrialsDone.Result result : own) {
            known.putIfAbsent(result.trial(), result.values());
            // The lowest-numbered failure is kept, so that it does not depend on which worker was first.
            if (result.failure() != null && (failure == null || result.trial() < failedTrial)) {
                failure = Database.text(result.failure());
                failedTrial = result.trial();
            }
        }
        results = TrialResults.write(known);
        return known.size() == trials;
    }

    /** Moves on to the first round, or from a complete one to the next. That may end the search. */
    void advance(Search search, SearchCursor cursor) {
        Optional<Round> latest = round();
        List<double[]> collected = List.copyOf(TrialResults.read(results).values());
        results = NOTHING;
        trials = 0;
        double progress = 1;
        try {
            if (failure == null) {
                Round next =
                        latest.map(complete -> search.next(complete, collected)).orElseGet(search::first);
                answer = next.isLast() ? TrialResults.pack(search.answer(next)) : null;
                round = next.toBytes();
                trials = next.trials().size();
                firstTrial = cursor.plan(trials);
                progress = next.isLast() ? 1 : next.progress();
            }
        } catch (RunFailedException e) {
            failure = Database.text(String.valueOf(e.getMessage()));
        }
        cursor.advanced(progress - latest.map(Round::progress).orElse(0.0), hasEnded());
    }

    EndedSearch ended() {
        return new EndedSearch(number, firstRun, runs, TrialResults.unpack(answer == null ? NOTHING : answer), failure);
    }
}
