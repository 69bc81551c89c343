package org.spillover.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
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
    /** Long enough to span the spells in which one core of a shared machine is slower than the other. */
    private static final double TIMED_SECONDS = 30;

    static Turns of(Runnable first, Runnable second) {
        pairs(first, second, WARM_UP_SECONDS);
        List<Turns> pairs = pairs(first, second, TIMED_SECONDS);
        return new Turns(median(pairs, Turns::first), median(pairs, Turns::second), median(pairs, Turns::ratio));
    }

    private static List<Turns> pairs(Runnable first, Runnable second, double forSeconds) {
        List<Turns> pairs = new ArrayList<>();
        double spent = 0;
        while (spent < forSeconds) {
            double one = seconds(first);
            double other = seconds(second);
            pairs.add(new Turns(one, other, one / other));
            spent += one + other;
        }
        return pairs;
    }

    private static double median(List<Turns> pairs, ToDoubleFunction<Turns> figure) {
        return Median.withDefaults().evaluate(pairs.stream().mapToDouble(figure).toArray());
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
