package org.spillover.core.trace;

import java.util.Arrays;

/** One run, cycle by cycle: who is where at each cycle's end, and what was earned in it, undiscounted. */
public final class Trace {
    private static final double[] NOTHING_SOLVED = {};

    private final TraceLayout layout;
    private final long run;
    private final int width;
    private final double[] values;
    /** The run's nth number is {@code values[lane + n * stride]}. */
    private final int lane;

    private final int stride;
    private final double[] solved;

    private Trace(TraceLayout layout, long run, double[] values, int lane, int stride, double[] solved) {
        this.layout = layout;
        this.run = run;
        this.width = layout.width();
        this.values = values;
        this.lane = lane;
        this.stride = stride;
        this.solved = solved;
    }

    /** Takes over the arrays. {@code values} holds cycle 0, then cycle 1, and so on. */
    public static Trace ofUnsafe(TraceLayout layout, long run, double[] values, double[] solved) {
        if (values.length != (layout.cycles() + 1L) * layout.width()) {
            throw new IllegalArgumentException("Run " + run + " has " + values.length + " numbers, not "
                    + (layout.cycles() + 1) + " cycles of " + layout.width());
        }
        return new Trace(layout, run, values, 0, 1, solved);
    }

    /** One of several runs whose numbers lie side by side in one array, as an engine's lanes made them. */
    public static Trace inLane(TraceLayout layout, long run, double[] shared, int lane, int stride) {
        return new Trace(layout, run, shared, lane, stride, NOTHING_SOLVED);
    }

    public Trace withSolved(double[] found) {
        return new Trace(layout, run, values, lane, stride, found.clone());
    }

    /** All its numbers in order, which may be the trace's own. */
    public double[] valuesUnsafe() {
        return stride == 1 ? values : copyCycles(0, layout.cycles() + 1);
    }

    /** The array that holds it, for an engine to use again once nobody reads any trace in there. */
    public double[] memoryUnsafe() {
        return values;
    }

    public TraceLayout layout() {
        return layout;
    }

    public long run() {
        return run;
    }

    public double get(int cycle, int column) {
        return values[lane + (cycle * width + column) * stride];
    }

    public double people(int cycle, int state, int payer) {
        return get(cycle, layout.peopleColumn(state, payer));
    }

    public double amount(int cycle, int series, int slot) {
        return get(cycle, layout.amountColumn(series, slot));
    }

    public double[] copyCycles(int from, int toExclusive) {
        if (stride == 1) {
            return Arrays.copyOfRange(values, from * width, toExclusive * width);
        }
        double[] copy = new double[(toExclusive - from) * width];
        for (int at = 0; at < copy.length; at++) {
            copy[at] = get(from, at);
        }
        return copy;
    }

    /** The inputs that a threshold or calibration run solved for; empty for any other. */
    public double[] solved() {
        return solved.clone();
    }
}
