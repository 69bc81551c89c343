package org.spillover.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.search.Round;
import org.spillover.core.search.Search;
import org.spillover.core.study.Study;

/** Drives a study's searches in this process, as the scenario service does on workers, and remembers their ends. */
final class LocalSearches {
    private static final int SIDE_BY_SIDE = 32;
    private static final int MOST_REMEMBERED = 256;

    private record Underway(Search search, Round round) {}

    private record Trial(long search, double[] trial) {}

    private final Study study;
    private final RunnerThreads threads;
    private final Map<Long, Round> remembered = new HashMap<>();

    LocalSearches(Study study, RunnerThreads threads) {
        this.study = study;
        this.threads = threads;
    }

    /** The last round of each of these searches, by its number. */
    synchronized Map<Long, Round> finish(long... numbers) {
        Map<Long, Round> ends = new HashMap<>();
        List<Underway> underway = new ArrayList<>();
        for (int next = 0; next < numbers.length || !underway.isEmpty(); underway = advance(underway, ends)) {
            for (; next < numbers.length && underway.size() < SIDE_BY_SIDE; next++) {
                Round known = remembered.get(numbers[next]);
                Search search = study.search(numbers[next]);
                underway.add(new Underway(search, known == null ? search.first() : known));
            }
        }
        if (remembered.size() + ends.size() <= MOST_REMEMBERED) {
            remembered.putAll(ends);
        }
        return ends;
    }

    /** Makes one round of each search, all their trials sharing the threads. Returns those that go on. */
    private List<Underway> advance(List<Underway> underway, Map<Long, Round> ends) {
        List<Trial> trials = underway.stream()
                .flatMap(each -> each.round().trials().stream()
                        .map(trial -> new Trial(each.search().number(), trial)))
                .toList();
        double[][] results = new double[trials.size()][];
        threads.share(
                trials.size(),
                1,
                false,
                (runner, at, to) -> results[at] =
                        runner.attempt(trials.get(at).search(), trials.get(at).trial(), () -> false));
        List<Underway> going = new ArrayList<>();
        int from = 0;
        for (Underway each : underway) {
            if (each.round().isLast()) {
                ends.put(each.search().number(), each.round());
            } else {
                int to = from + each.round().trials().size();
                going.add(new Underway(
                        each.search(),
                        each.search().next(each.round(), Arrays.asList(results).subList(from, to))));
                from = to;
            }
        }
        return going;
    }
}
