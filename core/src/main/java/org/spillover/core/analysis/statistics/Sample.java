package org.spillover.core.analysis.statistics;

import java.util.Arrays;
import org.spillover.core.uncertainty.IntervalLevel;

/**
 * Takes draws of one quantity and gives their mean and exact interval. The ends of a 95% interval lie among
 * the lowest and highest fortieth of the draws, so it keeps only those: a twentieth of the memory of keeping all.
 */
public final class Sample {
    private final IntervalLevel interval;

    private final Lowest lowest;
    private final Lowest highestNegated;
    private final Mean mean = new Mean();

    /** @param draws the most that will be added */
    public Sample(long draws, IntervalLevel interval) {
        this.interval = interval;
        lowest = new Lowest(tail(draws, interval));
        highestNegated = new Lowest(tail(draws, interval));
    }

    /** Roughly the memory of a sample of this many draws, in doubles. */
    public static long footprint(long draws, IntervalLevel interval) {
        return 2L * tail(draws, interval) + 24;
    }

    private static int tail(long draws, IntervalLevel interval) {
        return Math.toIntExact((long) (draws / interval.drawsForEachInATail()) + 2);
    }

    public void add(double value) {
        mean.add(value);
        lowest.offer(value);
        highestNegated.offer(-value);
    }

    public Estimate estimate() {
        if (Double.isNaN(mean.value())) {
            return Estimate.exactly(Double.NaN);
        }
        double position = (mean.count() - 1.0) / interval.drawsForEachInATail();
        return new Estimate(mean.value(), lowest.at(position), -highestNegated.at(position));
    }

    /** The lowest values offered, in a heap with the highest of them on top. */
    private static final class Lowest {
        private final double[] heap;

        Lowest(int size) {
            heap = new double[size];
            Arrays.fill(heap, Double.POSITIVE_INFINITY);
        }

        void offer(double value) {
            if (value < heap[0]) {
                int at = 0;
                for (int child = 1; child < heap.length; child = 2 * at + 1) {
                    if (child + 1 < heap.length && heap[child + 1] > heap[child]) {
                        child++;
                    }
                    if (heap[child] <= value) {
                        break;
                    }
                    heap[at] = heap[child];
                    at = child;
                }
                heap[at] = value;
            }
        }

        /** The value at a position in rising order, from 0, on the straight line between its neighbours. */
        double at(double position) {
            double[] sorted = heap.clone();
            Arrays.sort(sorted);
            int below = (int) position;
            double beyond = position - below;
            return beyond == 0 ? sorted[below] : sorted[below] + beyond * (sorted[below + 1] - sorted[below]);
        }
    }
}
