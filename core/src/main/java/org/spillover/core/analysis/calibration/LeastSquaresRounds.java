package org.spillover.core.analysis.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.spillover.core.analysis.calibration.Minimiser.Found;
import org.spillover.core.analysis.calibration.fit.BestFit;
import org.spillover.core.analysis.calibration.fit.Fitting;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.search.Candidates;
import org.spillover.core.search.Packed;
import org.spillover.core.search.Replay;
import org.spillover.core.search.Round;
import org.spillover.core.trace.Trace;

/**
 * Minimises a calibration's loss. In each combination of the discrete parameters, the continuous ones descend from
 * several starts, and the best of those is refined. Each descent is a trial, so they share the workers.
 *
 * @param starts how many in all: the study's own values, then the points of a Sobol sequence
 */
record LeastSquaresRounds(Unknowns unknowns, List<Target> targets, int starts) implements Fitting {
    /** Bounds the size of a round, since a paused descent carries every loss that it has met. */
    private static final int MOST_LOSSES_IN_A_ROUND = 250_000;

    /**
     * The best that one combination's descents have found. Its count of trials is that of them all.
     *
     * @param order which descent found it; of equal losses the earlier wins, whichever ends first
     * @param ended how many of the descents have ended
     */
    private record Best(Found found, int order, int ended) {
        Best with(Descent descent, Found other) {
            boolean better = other.loss() < found.loss() || (other.loss() == found.loss() && descent.order() < order);
            Found lowest = better ? other : found;
            return new Best(
                    new Found(lowest.point(), lowest.loss(), found.trials() + other.trials(), other.converged()),
                    better ? descent.order() : order,
                    ended + 1);
        }
    }

    /** @param begun how many starts have been given out, counted over all combinations */
    private record State(double[] ownStart, int begun, List<Best> bests) {
        static State unpack(double[] packed) {
            Packed.Reader in = new Packed.Reader(packed);
            double[] ownStart = in.array();
            int begun = in.whole();
            int combinations = in.whole();
            return new State(
                    ownStart,
                    begun,
                    Stream.generate(() -> new Best(Found.read(in), in.whole(), in.whole()))
                            .limit(combinations)
                            .toList());
        }

        double[] pack() {
            Packed.Writer out =
                    new Packed.Writer().array(ownStart).number(begun).number(bests.size());
            for (Best best : bests) {
                best.found().writeTo(out);
                out.number(best.order()).number(best.ended());
            }
            return out.toArray();
        }
    }

    @Override
    public Round first(double[] startingValues) {
        double[] start = unknowns.fractionsOf(startingValues);
        Best none = new Best(new Found(start, Double.POSITIVE_INFINITY, 0, false), 0, 0);
        List<Descent> descents = new ArrayList<>();
        if (explorations() == 0) {
            IntStream.range(0, combinations())
                    .forEach(combination -> descents.add(Descent.from(combination, 0, start)));
        }
        State state = beginMore(new State(start, 0, Collections.nCopies(combinations(), none)), descents);
        return Round.first(state.pack(), descents.stream().map(Descent::pack).toList());
    }

    @Override
    public Round next(Round round, List<double[]> results) {
        State before = State.unpack(round.state());
        List<Best> bests = new ArrayList<>(before.bests());
        List<Descent> descents = new ArrayList<>();
        for (double[] result : results) {
            Descent descent = Descent.unpack(result);
            if (descent.found().isEmpty()) {
                descents.add(descent);
                continue;
            }
            Best best = bests.get(descent.combination())
                    .with(descent, descent.found().get());
            bests.set(descent.combination(), best);
            if (best.ended() == explorations()) {
                descents.add(Descent.from(
                        descent.combination(), explorations(), best.found().point()));
            }
        }
        State state = beginMore(new State(before.ownStart(), before.begun(), bests), descents);
        if (descents.isEmpty()) {
            return round.endedBy(bestOf(bests).pack());
        }
        double progress = bests.stream().mapToDouble(Best::ended).sum() / combinations() / (explorations() + 1);
        return round.followedBy(
                progress, state.pack(), descents.stream().map(Descent::pack).toList());
    }

    /** Adds further starts to a round's descents, as far as it has room. */
    private State beginMore(State state, List<Descent> descents) {
        int size = state.ownStart().length;
        int room = MOST_LOSSES_IN_A_ROUND / Minimiser.TRIALS_PER_DIMENSION / Math.max(1, size);
        int begun = state.begun();
        for (; begun < combinations() * explorations() && descents.size() < room; begun++) {
            int order = begun % starts;
            double[] start = order == 0 ? state.ownStart() : new SobolSequenceGenerator(size).skipTo(order);
            descents.add(Descent.from(begun / starts, order, start));
        }
        return new State(state.ownStart(), begun, state.bests());
    }

    private BestFit bestOf(List<Best> bests) {
        int combination = IntStream.range(0, bests.size())
                .boxed()
                .min(Comparator.comparingDouble(at -> bests.get(at).found().loss()))
                .orElseThrow();
        Found found = bests.get(combination).found();
        int tried = bests.stream().mapToInt(best -> best.found().trials()).sum();
        return new BestFit(unknowns.candidate(found.point(), combination), tried, found.converged());
    }

    @Override
    public double[] attempt(double[] trial, Candidates candidates, BooleanSupplier timeIsUp) {
        Descent descent = Descent.unpack(trial);
        Replay replay = new Replay(descent.losses(), timeIsUp);
        MultivariateFunction loss = fractions -> replay.next(1, () ->
                new double[] {loss(unknowns.candidate(fractions, descent.combination()), candidates)})[0];
        return replay.finish(() -> descent.order() < explorations()
                        ? Minimiser.explore(loss, descent.start())
                        : Minimiser.refine(loss, descent.start()))
                .map(descent::endedAt)
                .orElseGet(() -> descent.pausedAfter(replay.figures()))
                .pack();
    }

    private double loss(double[] candidate, Candidates candidates) {
        IntFunction<Trace> traces = candidates.run(candidate, Target.scenariosNeededBy(targets));
        double sum = 0;
        for (Target target : targets) {
            sum += target.loss(target.outcome().of(candidates.valuation(), traces));
            if (!Double.isFinite(sum)) {
                throw new RunFailedException(
                        traces.apply(target.outcome().scenario()).run(),
                        "The target '" + target.name() + "' is undefined with " + describe(candidate)
                                + ". Narrow the bounds to leave that out.");
            }
        }
        return sum;
    }

    private int combinations() {
        return unknowns.discrete().points();
    }

    /** With nothing continuous there is nowhere to explore, and a combination is simply tried. */
    private int explorations() {
        return unknowns.spans().isEmpty() ? 0 : starts;
    }

    @Override
    public List<Value> valuesOf(BestFit fit) {
        return unknowns.estimates(fit.candidate());
    }

    @Override
    public void applyTo(double[] candidate, int scenario, double[] values) {
        unknowns.applyTo(candidate, values);
    }

    @Override
    public String describe(double[] candidate) {
        return unknowns.describe(candidate);
    }
}
