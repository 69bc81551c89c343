package org.spillover.core.analysis.threshold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spillover.core.analysis.threshold.Crossing.Finding;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.Numbers;
import org.spillover.core.search.Candidates;
import org.spillover.core.search.Packed;
import org.spillover.core.search.Replay;
import org.spillover.core.search.Round;
import org.spillover.core.search.Rounds;
import org.spillover.core.study.Outcome.Ratio;

/**
 * Finds a zero of {@code numerator − target × denominator}. For an ICER that is the net cost at the target price of
 * health, which crosses zero where the ICER meets the target but has none of its poles.
 *
 * <p>The first round probes the range at even steps, since its ends alone can miss a pair of crossings. Later rounds
 * walk the probes from the start, and close in on the first crossing by Brent's method.
 */
record ThresholdRounds(Threshold threshold) implements Rounds {
    private static final int STEPS = 16;
    private static final int MOST_TRIALS = 500;
    private static final double ACCURACY = 1e-12;

    /** A true root leaves next to nothing of the gap; a step in the outcome leaves much of it. */
    private static final double MOST_GAP_LEFT = 1e-6;

    private static final double[] NOTHING = {};

    /**
     * How far the walk has come.
     *
     * @param probes value, numerator and denominator of each probe that ran
     * @param replayed numerator and denominator of each value tried since
     * @param crossing packed; empty until the walk has ended
     */
    private record Walk(double[] probes, double[] replayed, double[] crossing) {
        static Walk unpack(double[] packed) {
            Packed.Reader in = new Packed.Reader(packed);
            return new Walk(in.array(), in.array(), in.array());
        }

        double[] pack() {
            return new Packed.Writer()
                    .array(probes)
                    .array(replayed)
                    .array(crossing)
                    .toArray();
        }
    }

    @Override
    public Round first(double[] startingValues) {
        return Round.first(
                NOTHING,
                IntStream.rangeClosed(0, STEPS)
                        .mapToObj(step -> new double[] {valueAt(step)})
                        .toList());
    }

    @Override
    public Round next(Round round, List<double[]> results) {
        Walk walk = round.number() == 0
                ? new Walk(results.stream().flatMapToDouble(DoubleStream::of).toArray(), NOTHING, NOTHING)
                : Walk.unpack(results.get(0));
        return walk.crossing().length > 0
                ? round.endedBy(walk.crossing())
                : round.followedBy(0.5, NOTHING, List.of(walk.pack()));
    }

    @Override
    public double[] attempt(double[] trial, Candidates candidates, BooleanSupplier timeIsUp) {
        return trial.length == 1
                ? probe(trial[0], candidates)
                : carryOn(Walk.unpack(trial), candidates, timeIsUp).pack();
    }

    private double[] probe(double value, Candidates candidates) {
        try {
            double[] ratio = ratioAt(value, candidates);
            return new double[] {value, ratio[0], ratio[1]};
        } catch (RunFailedException e) {
            // It may lie past the crossing. If the walk comes this far, it tries the value again and fails then.
            return NOTHING;
        }
    }

    private Walk carryOn(Walk walk, Candidates candidates, BooleanSupplier timeIsUp) {
        Map<Double, Ratio> known = new HashMap<>();
        for (int at = 0; at < walk.probes().length; at += 3) {
            known.put(walk.probes()[at], new Ratio(walk.probes()[at + 1], walk.probes()[at + 2]));
        }
        Replay replay = new Replay(walk.replayed(), timeIsUp);
        DoubleFunction<Ratio> outcomeAt = value -> known.computeIfAbsent(value, unused -> {
            double[] ratio = replay.next(2, () -> ratioAt(value, candidates));
            return new Ratio(ratio[0], ratio[1]);
        });
        return replay.finish(() -> firstCrossing(outcomeAt))
                .map(crossing -> new Walk(NOTHING, NOTHING, crossing.pack()))
                .orElseGet(() -> new Walk(walk.probes(), replay.figures(), NOTHING));
    }

    private Crossing firstCrossing(DoubleFunction<Ratio> outcomeAt) {
        UnivariateFunction gap = value -> {
            Ratio ratio = outcomeAt.apply(value);
            return ratio.numerator() - threshold.target() * ratio.denominator();
        };
        double atFrom = outcomeAt.apply(threshold.span().from()).value();
        double atTo = outcomeAt.apply(threshold.span().to()).value();
        Crossing crossing = new Crossing(threshold.span().from(), Finding.NO_CROSSING, atFrom, atTo);
        for (int step = 0; step < STEPS && crossing.finding() != Finding.FOUND; step++) {
            double left = valueAt(step);
            double right = valueAt(step + 1);
            double gapLeft = gap.value(left);
            double gapRight = gap.value(right);
            if (Math.signum(gapLeft) * Math.signum(gapRight) <= 0 && gapLeft != gapRight) {
                double root =
                        new BrentSolver(ACCURACY, ACCURACY * (right - left), 0).solve(MOST_TRIALS, gap, left, right);
                boolean met = Math.abs(gap.value(root)) <= MOST_GAP_LEFT * Math.abs(gapRight - gapLeft);
                crossing = new Crossing(root, finding(outcomeAt.apply(root), met), atFrom, atTo);
            }
        }
        return crossing;
    }

    private static Finding finding(Ratio atRoot, boolean met) {
        if (Double.isNaN(atRoot.value())) {
            return Finding.UNDEFINED;
        }
        return met ? Finding.FOUND : Finding.JUMPS;
    }

    private double valueAt(int step) {
        return threshold.span().at((double) step / STEPS);
    }

    private double[] ratioAt(double value, Candidates candidates) {
        Ratio ratio = threshold
                .outcome()
                .ratio(candidates.valuation(), candidates.run(new double[] {value}, threshold.scenarios()));
        return new double[] {ratio.numerator(), ratio.denominator()};
    }

    @Override
    public void applyTo(double[] candidate, int scenario, double[] values) {
        if (threshold.varying().contains(scenario)) {
            threshold.span().target().assign(candidate[0], values);
        }
    }

    @Override
    public String describe(double[] candidate) {
        return threshold.parameter() + " = " + Numbers.format(candidate[0]);
    }
}
