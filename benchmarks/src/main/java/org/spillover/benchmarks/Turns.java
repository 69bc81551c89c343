package org.spillover.benchmarks;

import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;

/**
 * Two pieces of work timed by turns in this process. A shared machine's speed drifts more between JMH's forks than the
 * targets allow, and neighbours in time share the drift.
 *
 * @param first the median seconds of one
 * @param second the median seconds of the other
 * @param ratio the median over the pairs of the first's time divided by the second's
 */
record Turns(double first, double second, double ratio) {
    private static final double WARM_UP_SECONDS = 8;
    private static final int PAIRS = 41;

    static Turns of(Runnable first, Runnable second) {
        double warmed = 0;
        while (warmed < WARM_UP_SECONDS) {
            warmed += seconds(first) + seconds(second);
        }
        double[] firsts = new double[PAIRS];
        double[] seconds = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            firsts[pair] = seconds(first);
            seconds[pair] = seconds(second);
        }
        double[] ratios = IntStream.range(0, PAIRS)
                .mapToDouble(pair -> firsts[pair] / seconds[pair])
                .toArray();
        Median median = Median.withDefaults();
        return new Turns(median.evaluate(firsts), median.evaluate(seconds), median.evaluate(ratios));
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
