package org.spillover.core.trace;

import java.util.Arrays;

/** The mean of traces that each stand for a whole population, weighted by the people who were followed for each. */
public final class Pool {
    private static final double[] NOTHING_SOLVED = {};

    private final TraceLayout layout;

    /** Summing distances from the first trace keeps exact what is the same in all of them. */
    private double[] first = {};

    private double[] sums = {};
    private long people;

    public Pool(TraceLayout layout) {
        this.layout = layout;
    }

    public void add(Trace block, int itsPeople) {
        double[] values = block.valuesUnsafe();
        if (people == 0) {
            first = values;
        } else {
            if (sums.length == 0) {
                sums = new double[first.length];
            }
            for (int at = 0; at < sums.length; at++) {
                sums[at] += itsPeople * (values[at] - first[at]);
            }
        }
        people += itsPeople;
    }

    public long people() {
        return people;
    }

    public Trace mean(long run) {
        if (sums.length == 0) {
            return Trace.ofUnsafe(layout, run, first, NOTHING_SOLVED);
        }
        double[] mean = new double[first.length];
        Arrays.setAll(mean, at -> first[at] + sums[at] / people);
        return Trace.ofUnsafe(layout, run, mean, NOTHING_SOLVED);
    }

    /** What the mean would be without one of two or more traces that were added. */
    public Trace meanWithout(Trace block, int itsPeople, long run) {
        double[] values = block.valuesUnsafe();
        double[] mean = new double[first.length];
        Arrays.setAll(mean, at -> first[at] + (sums[at] - itsPeople * (values[at] - first[at])) / (people - itsPeople));
        return Trace.ofUnsafe(layout, run, mean, NOTHING_SOLVED);
    }
}
