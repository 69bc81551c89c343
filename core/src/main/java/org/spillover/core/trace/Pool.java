package org.spillover.core.trace;

/** The mean of traces that each stand for a whole population, weighted by the people who were followed for each. */
public final class Pool {
    private static final double[] NOTHING_SOLVED = {};

    private final TraceLayout layout;

    /** Never changed in place: it may be a trace's own array. */
    private double[] mean = {};

    private long people;

    /** The values of the first two traces, and how many there are in all. */
    private final double[][] pair = new double[2][];

    private int traces;

    public Pool(TraceLayout layout) {
        this.layout = layout;
    }

    public void add(Trace block, int itsPeople) {
        if (traces < pair.length) {
            pair[traces] = block.valuesUnsafe();
        }
        traces++;
        people += itsPeople;
        mean = traces == 1 ? block.valuesUnsafe() : towards(mean, block.valuesUnsafe(), (double) itsPeople / people);
    }

    public long people() {
        return people;
    }

    public Trace mean(long run) {
        return Trace.ofUnsafe(layout, run, mean, NOTHING_SOLVED);
    }

    /** What the mean would be without one of two or more traces that were added. With many draws, each has just two. */
    public Trace meanWithout(Trace block, int itsPeople, long run) {
        double[] values = block.valuesUnsafe();
        double[] rest = traces == pair.length
                ? pair[values == pair[0] ? 1 : 0]
                : towards(mean, values, (double) itsPeople / (itsPeople - people));
        return Trace.ofUnsafe(layout, run, rest, NOTHING_SOLVED);
    }

    /** Moving by a share of the distance keeps exact what is the same in all traces. */
    private static double[] towards(double[] from, double[] to, double share) {
        double[] moved = new double[from.length];
        for (int at = 0; at < moved.length; at++) {
            moved[at] = from[at] + share * (to[at] - from[at]);
        }
        return moved;
    }
}
