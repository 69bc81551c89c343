package org.spillover.core.engine.rows;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.spillover.core.engine.RunInputs;

/** Moves whole people by chance. Each run draws from a generator of its own, whatever batch it is in. */
final class ChanceDraws {
    /** Up to this mean, a binomial is drawn by walking up its distribution. */
    private static final double SMALL_MEAN = 20;

    private static final double ROUNDING = 1e-9;

    private final Columns columns;
    private final UniformRandomProvider[] generators;
    /** For each spot, the probability that the row's earlier flows have not taken. */
    private final double[] unclaimed;
    /** For each run, the part of a person that earlier entrants left over. */
    private final double[] carried;

    private boolean entering;

    ChanceDraws(Columns columns, List<RunInputs> batch) {
        this.columns = columns;
        this.generators = batch.stream()
                .map(run ->
                        RandomSource.XO_SHI_RO_256_PP.create(run.chanceSeed().orElseThrow()))
                .toArray(UniformRandomProvider[]::new);
        this.unclaimed = new double[columns.spots()];
        this.carried = new double[generators.length];
    }

    void beginStep() {
        for (int lane = 0; lane < carried.length; lane++) {
            carried[lane] = generators[lane].nextDouble();
        }
    }

    void beginRow(boolean entrants) {
        entering = entrants;
        Arrays.fill(unclaimed, 1);
    }

    /** Takes one flow's people out of the source. Binomials in turn, each on those left, make a multinomial. */
    void pick(PeopleRow source, Factor share, PeopleRow picked) {
        int end = Math.min(source.to, share.to);
        for (int spot = Math.max(source.from, share.from); spot < end; spot++) {
            double people = source.at(spot);
            double amount = share.at(spot);
            if (people == 0 || amount == 0) {
                continue;
            }
            int lane = columns.laneOf(spot);
            if (entering) {
                picked.add(spot, wholePeople(lane, amount));
                continue;
            }
            boolean allLeft = amount >= unclaimed[spot] - ROUNDING;
            double moved = allLeft ? people : binomial(generators[lane], people, amount / unclaimed[spot]);
            unclaimed[spot] -= amount;
            source.add(spot, -moved);
            picked.add(spot, moved);
        }
    }

    /** Systematic rounding: unbiased in each cell, and off by less than one person over the step. */
    private double wholePeople(int lane, double expected) {
        double due = carried[lane] + expected;
        double whole = Math.floor(due);
        carried[lane] = due - whole;
        return whole;
    }

    /**
     * Commons RNG has binomial samplers only for fixed, small trials. This halves large ones at their median order
     * statistic, which is beta distributed (Devroye 1986, chapter X.4), and so is exact for any number of trials.
     */
    static double binomial(UniformRandomProvider random, double trials, double probability) {
        if (probability > 0.5) {
            return trials - binomial(random, trials, 1 - probability);
        }
        if (trials * probability <= SMALL_MEAN) {
            return byInversion(random.nextDouble(), trials, probability);
        }
        double rank = Math.floor((trials + 1) / 2);
        double median = ChengBetaSampler.of(random, rank, trials + 1 - rank).sample();
        return median <= probability
                ? rank + binomial(random, trials - rank, (probability - median) / (1 - median))
                : binomial(random, rank - 1, probability / median);
    }

    private static double byInversion(double uniform, double trials, double probability) {
        double odds = probability / (1 - probability);
        double mass = StrictMath.exp(trials * StrictMath.log1p(-probability));
        double left = uniform;
        int successes = 0;
        while (left >= mass && successes < trials && mass > 0) {
            left -= mass;
            mass *= odds * (trials - successes) / (successes + 1);
            successes++;
        }
        return successes;
    }
}
