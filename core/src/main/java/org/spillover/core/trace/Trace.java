package org.spillover.core.trace;

import java.util.Arrays;

/** One run, cycle by cycle: who is where at each cycle's end, and what was earned in it, undiscounted. */
public final class Trace {
    private final TraceLayout layout;
    private final long run;
    private final int width;
    private final double[] values;
    private final double[] solved;

    private Trace(TraceLayout layout, long run, double[] values, double[] solved) {
        this.layout = layout;
        this.run = run;
        this.width = layout.width();
        this.values = values;
        this.solved = solved;
        if (values.length != (layout.cycles() + 1L) * width) {
            throw new IllegalArgumentException("Run " + run + " has " + values.length + " numbers, not "
                    + (layout.cycles() + 1) + " cycles of " + width);
        }
    }

    /** Takes over the arrays. {@code values} holds cycle 0, then cycle 1, and so on. */
    public static Trace ofUnsafe(TraceLayout layout, long run, double[] values, double[] solved) {
        return new Trace(layout, run, values, solved);
    }

    public Trace withSolved(double[] found) {
        return new Trace(layout, run, values, found.clone());
    }

    /** The numbers themselves, for an engine to use again once nobody reads this trace. */
    public double[] valuesUnsafe() {
        return values;
    }

    public TraceLayout layout() {
        return layout;
    }

    public long run() {
        return run;
    }

    public double get(int cycle, int column) {
        return values[cycle * width + column];
    }

    public double people(int cycle, int state, int payer) {
        return get(cycle, layout.peopleColumn(state, payer));
    }

    public double amount(int cycle, int series, int slot) {
        return get(cycle, layout.amountColumn(series, slot));
    }

    public double[] copyCycles(int from, int toExclusive) {
        return Arrays.copyOfRange(values, from * width, toExclusive * width);
    }

    /** The inputs that a threshold or calibration run solved for; empty for any other. */
    public double[] solved() {
        return solved.clone();
    }
}
