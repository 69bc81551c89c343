package org.spillover.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.CycleListener;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.Simulator;
import org.spillover.core.engine.cohort.CohortSimulator;
import org.spillover.core.engine.cohort.KnownParts;
import org.spillover.core.engine.individual.IndividualSimulator;
import org.spillover.core.search.Candidates;
import org.spillover.core.search.Round;
import org.spillover.core.search.Rounds;
import org.spillover.core.search.Search;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Makes a study's runs, and the trials of its searches. A run's trace has the same bits whichever runner makes it, and
 * whichever runs it is made with. Keep one for each thread.
 *
 * <p>A failing run or trial throws {@link RunFailedException}, which says which scenario, grid point and draw it was. A
 * trial or a large model's run whose thread is interrupted may throw {@link CancellationException}.
 */
public final class StudyRunner {
    /** The most that a large model's runner holds beyond what one run needs: earlier runs, and room for a batch. */
    public static final long MOST_BYTES_FOR_SPEED = KnownParts.MOST_BYTES + (32 << 20);

    private final Study study;
    private final KnownParts known;
    private final Simulator simulator;
    private @Nullable Valuation valuation;
    private Map<Long, double[]> lastSolved = Map.of();

    private StudyRunner(Study study, KnownParts known) {
        this.known = known;
        this.study = study;
        this.simulator = study.individuals()
                .<Simulator>map(people ->
                        new IndividualSimulator(study.model(), study.report().by(), run -> people.of(study.run(run))))
                .orElseGet(
                        () -> new CohortSimulator(study.model(), study.report().by(), known));
    }

    public static StudyRunner of(Study study) {
        return new StudyRunner(study, new KnownParts());
    }

    /** A runner for another thread, which shares this one's memory of earlier runs. Any thread may ask for it. */
    public StudyRunner another() {
        return new StudyRunner(study, known);
    }

    /** How many runs the engine makes at once. Ask for a multiple of this. */
    public int batchSize() {
        return simulator.batchSize();
    }

    public List<Trace> run(long first, int count) {
        return run(first, count, CycleListener.NONE);
    }

    /** A run that waits for a search has the whole search made first, on this thread and unheard by the listener. */
    public List<Trace> run(long first, int count, CycleListener listener) {
        return run(LongStream.range(first, first + count).toArray(), this::solveAlone, listener);
    }

    public List<Trace> run(long[] runs) {
        return run(runs, this::solveAlone, CycleListener.NONE);
    }

    /** @param answers the {@linkplain Search#answer answer} of each search that these runs wait for, by its number */
    public List<Trace> run(long[] runs, LongFunction<double[]> answers, CycleListener listener) {
        List<Trace> traces = new ArrayList<>(runs.length);
        while (traces.size() < runs.length) {
            int from = traces.size();
            OptionalLong search = study.searchOf(runs[from]);
            if (search.isPresent()) {
                double[] answer = answers.apply(search.getAsLong());
                traces.add(naming(() -> runWith(answer, runs[from], listener)));
            } else {
                int to = from + 1;
                while (to < runs.length && study.searchOf(runs[to]).isEmpty()) {
                    to++;
                }
                long[] plain = Arrays.copyOfRange(runs, from, to);
                traces.addAll(naming(() -> simulator.run(study.inputs(plain), listener)));
            }
        }
        return traces;
    }

    /** Makes one trial of a round, as {@link Rounds#attempt} describes, and returns its result. */
    public double[] attempt(long search, double[] trial, BooleanSupplier timeIsUp) {
        Search of = study.search(search);
        return naming(() -> of.rounds().attempt(trial, new SearchCandidates(of), timeIsUp));
    }

    /** See {@link Simulator#recycle}. */
    void recycle(List<Trace> traces) {
        simulator.recycle(traces);
    }

    private double[] solveAlone(long number) {
        double[] answer = lastSolved.get(number);
        if (answer == null) {
            Search search = study.search(number);
            Round round = search.first();
            while (!round.isLast()) {
                round = search.next(
                        round,
                        round.trials().stream()
                                .map(trial -> attempt(number, trial, () -> false))
                                .toList());
            }
            answer = search.answer(round);
            lastSolved = Map.of(number, answer);
        }
        return answer;
    }

    private Trace runWith(double[] answer, long run, CycleListener listener) {
        CycleListener withAnswer = (filling, cycle) -> listener.cycleDone(withSolved(filling, answer), cycle);
        return simulator
                .run(List.of(study.solvedInputs(run, answer)), withAnswer)
                .get(0)
                .withSolved(answer);
    }

    private static List<Trace> withSolved(List<Trace> traces, double[] solved) {
        return traces.stream().map(trace -> trace.withSolved(solved)).toList();
    }

    /** Says in a failure's message which run it was. */
    private <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (RunFailedException e) {
            throw new RunFailedException(
                    e.run(), "Run " + e.run() + " (" + study.describe(e.run()) + ") failed. " + e.getMessage());
        }
    }

    private final class SearchCandidates implements Candidates {
        private final Rounds rounds;
        private final RunId id;

        SearchCandidates(Search search) {
            this.rounds = search.rounds();
            this.id = study.run(search.firstRun());
        }

        @Override
        public Valuation valuation() {
            if (valuation == null) {
                valuation = study.valuation();
            }
            return valuation;
        }

        @Override
        public IntFunction<Trace> run(double[] candidate, List<Integer> scenarios) {
            List<RunInputs> inputs = inputs(candidate, scenarios).toList();
            try {
                List<Trace> traces = withSolved(simulator.run(inputs, CycleListener.NONE), candidate);
                return scenario -> traces.get(scenarios.indexOf(scenario));
            } catch (RunFailedException e) {
                throw new RunFailedException(
                        e.run(), "The search tried " + rounds.describe(candidate) + ". " + e.getMessage());
            }
        }

        @Override
        public List<double[]> runEach(
                List<double[]> candidates, List<Integer> scenarios, Function<IntFunction<Trace>, double[]> figures) {
            List<double[]> all = new ArrayList<>();
            int width = scenarios.size();
            int together = Math.max(1, simulator.batchSize() / width);
            while (all.size() < candidates.size()) {
                List<double[]> some =
                        candidates.subList(all.size(), Math.min(candidates.size(), all.size() + together));
                List<Trace> traces = simulator.run(some.stream()
                        .flatMap(candidate -> inputs(candidate, scenarios))
                        .toList());
                for (int at = 0; at < some.size(); at++) {
                    List<Trace> own = withSolved(traces.subList(at * width, (at + 1) * width), some.get(at));
                    all.add(figures.apply(scenario -> own.get(scenarios.indexOf(scenario))));
                }
                simulator.recycle(traces);
            }
            return all;
        }

        private Stream<RunInputs> inputs(double[] candidate, List<Integer> scenarios) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The search was interrupted");
            }
            return scenarios.stream()
                    .map(scenario -> study.solvedInputs(study.runOf(id.inScenario(scenario)), candidate));
        }
    }
}
