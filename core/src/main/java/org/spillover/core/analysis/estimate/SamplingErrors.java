package org.spillover.core.analysis.estimate;

import java.util.List;
import org.spillover.core.analysis.estimate.MainRuns.Extract;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.run.PooledRuns;
import org.spillover.core.run.PooledRuns.Blocks;
import org.spillover.core.trace.Pool;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Totals of individuals, with their standard errors from sampling people. Each block of people is left out in turn
 * (the jackknife), which serves ratios, formulas and financing caps as it does sums, at any horizon or discount rate.
 *
 * @param places where the totals wanted stand in the valuation's array
 */
public record SamplingErrors(MainRuns mainRuns, Valuation valuation, int[] places) {
    public static final List<String> COLUMNS = List.of("value_se", "delta_se");

    /** The value and delta of each place, and after those their variances, for {@link #of}. */
    public Estimates estimates() {
        PooledRuns pooled = new PooledRuns(mainRuns.study(), mainRuns.source());
        int size = 1 + places.length * (1 + mainRuns.study().blocks());
        Extract extract = new Extract(
                size,
                runs -> pooled.blocks(
                        runs,
                        valuation.needsBaseline(),
                        (own, baseline) -> extract(own, baseline, own.traces().size())));
        return new Estimates(mainRuns, extract, 4 * places.length, this::figure);
    }

    /** The standard errors of one place's value and delta. Each draw has other people, so their variances add. */
    public static List<Double> of(Case result, int place) {
        int variances = result.figures().length / 4 + place;
        return List.of(
                Math.sqrt(result.value(variances).mean() / result.draws()),
                Math.sqrt(result.delta(variances).mean() / result.draws()));
    }

    /** One of the figures of {@link #estimates}, from a run's {@link #extract} and its baseline's. */
    public double figure(int figure, double[] run, double[] baseline) {
        int at = 1 + figure / 2 % places.length;
        boolean delta = figure % 2 == 1;
        if (figure < 2 * places.length) {
            return delta ? run[at] - baseline[at] : run[at];
        }
        if (run[0] < 2 || (delta && run[0] != baseline[0])) {
            return Double.NaN;
        }
        double variance = 0;
        for (int shift = at + places.length; shift < run.length; shift += places.length) {
            double moved = delta ? run[shift] - baseline[shift] : run[shift];
            variance += moved * moved;
        }
        return variance;
    }

    /**
     * For the first {@code count} blocks: that count, the totals, and how far leaving out each block moves them. The
     * weights allow for blocks of unequal size (Busing and others, Statistics and Computing 1999;9:3).
     */
    public double[] extract(Blocks own, Blocks baseline, int count) {
        Pool pool = own.pool(count);
        Pool baselinePool = valuation.needsBaseline() ? baseline.pool(count) : pool;
        double[] whole = valuation.totals(pool.mean(own.run()), baselinePool.mean(baseline.run()));
        double[] extract = new double[1 + places.length * (1 + count)];
        extract[0] = count;
        for (int at = 0; at < places.length; at++) {
            extract[1 + at] = whole[places[at]];
        }
        for (int block = 0; count > 1 && block < count; block++) {
            int people = own.people(block);
            Trace rest = pool.meanWithout(own.traces().get(block), people, own.run());
            double[] without = valuation.totals(
                    rest,
                    valuation.needsBaseline()
                            ? baselinePool.meanWithout(baseline.traces().get(block), people, baseline.run())
                            : null);
            double weight = Math.sqrt(((double) pool.people() / people - 1) / count);
            for (int at = 0; at < places.length; at++) {
                extract[1 + (1 + block) * places.length + at] = weight * (without[places[at]] - whole[places[at]]);
            }
        }
        return extract;
    }
}
