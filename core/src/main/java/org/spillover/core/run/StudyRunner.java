package org.spillover.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.spillover.core.engine.CycleListener;
import org.spillover.core.engine.Engine;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.Simulator;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Search;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Makes a study's runs, first solving for the inputs of those that belong to a threshold or a calibration. A run's
 * trace has the same bits whichever runner makes it, and whichever runs it is made with. Keep one for each thread.
 *
 * <p>A failing run throws {@link RunFailedException}, which says which scenario, grid point and draw it was. A search
 * whose thread is interrupted throws {@link CancellationException}.
 */
public final class StudyRunner {
    private final Study study;
    private final Simulator simulator;
    private final Runnable beforeTrial;
    private long lastSolvedRun = -1;
    private double[] lastSolved = {};

    private StudyRunner(Study study, Runnable beforeTrial) {
        this.beforeTrial = beforeTrial;
        this.study = study;
        this.simulator = Engine.compile(study.model(), study.report().by()).simulator();
    }

    public static StudyRunner of(Study study) {
        return of(study, () -> {});
    }

    /** @param beforeTrial called before each trial of a search, which it may abort by throwing */
    public static StudyRunner of(Study study, Runnable beforeTrial) {
        return new StudyRunner(study, beforeTrial);
    }

    /** How many runs the engine makes at once. Ask for a multiple of this. */
    public int batchSize() {
        return simulator.batchSize();
    }

    public List<Trace> run(long first, int count) {
        return run(first, count, CycleListener.NONE);
    }

    /** The listener hears of every cycle of these runs, but not of the trials that a search makes on the way. */
    public List<Trace> run(long first, int count, CycleListener listener) {
        return run(LongStream.range(first, first + count).toArray(), listener);
    }

    public List<Trace> run(long[] runs) {
        return run(runs, CycleListener.NONE);
    }

    /** See {@link Simulator#recycle}. */
    void recycle(List<Trace> traces) {
        simulator.recycle(traces);
    }

    private List<Trace> run(long[] runs, CycleListener listener) {
        try {
            List<Trace> traces = new ArrayList<>(runs.length);
            while (traces.size() < runs.length) {
                int from = traces.size();
                Optional<Search> search = study.searchOf(runs[from]);
                if (search.isPresent()) {
                    traces.add(solveAndRun(runs[from], search.get(), listener));
                } else {
                    int to = from + 1;
                    while (to < runs.length && study.searchOf(runs[to]).isEmpty()) {
                        to++;
                    }
                    traces.addAll(simulator.run(study.inputs(Arrays.copyOfRange(runs, from, to)), listener));
                }
            }
            return traces;
        } catch (RunFailedException e) {
            throw new RunFailedException(
                    e.run(), "Run " + e.run() + " (" + study.describe(e.run()) + ") failed. " + e.getMessage());
        }
    }

    private Trace solveAndRun(long run, Search search, CycleListener listener) {
        if (lastSolvedRun < 0 || !study.solvedTogether(run, lastSolvedRun)) {
            lastSolved = search.solve(new Trials(search, study.run(run)));
            lastSolvedRun = run;
        }
        double[] solved = lastSolved;
        CycleListener withSolved = (filling, cycle) -> listener.cycleDone(withSolved(filling, solved), cycle);
        return simulator
                .run(List.of(study.solvedInputs(run, solved)), withSolved)
                .get(0)
                .withSolved(solved);
    }

    private static List<Trace> withSolved(List<Trace> traces, double[] solved) {
        return traces.stream().map(trace -> trace.withSolved(solved)).toList();
    }

    private final class Trials implements Search.Trials {
        private final Valuation valuation = study.valuation();
        private final Search search;
        private final RunId id;

        Trials(Search search, RunId id) {
            this.search = search;
            this.id = id;
        }

        @Override
        public Valuation valuation() {
            return valuation;
        }

        @Override
        public double[] startingValues(int scenario) {
            return study.inputs(study.runOf(id.inScenario(scenario))).values();
        }

        @Override
        public IntFunction<Trace> run(double[] candidate, List<Integer> scenarios) {
            beforeTrial.run();
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The search was interrupted");
            }
            List<RunInputs> inputs = scenarios.stream()
                    .map(scenario -> study.solvedInputs(study.runOf(id.inScenario(scenario)), candidate))
                    .toList();
            try {
                List<Trace> traces = withSolved(simulator.run(inputs), candidate);
                return scenario -> traces.get(scenarios.indexOf(scenario));
            } catch (RunFailedException e) {
                throw new RunFailedException(
                        e.run(), "The search tried " + search.describe(candidate) + ". " + e.getMessage());
            }
        }
    }
}
