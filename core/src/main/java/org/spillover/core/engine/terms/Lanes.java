package org.spillover.core.engine.terms;

/** How many runs lie side by side, each in a lane, so that one loop serves them all. */
public final class Lanes {
    private final int capacity;
    private int inUse = 1;

    private Lanes(int capacity) {
        this.capacity = capacity;
    }

    /** Room for this many runs. */
    public static Lanes of(int runs) {
        return new Lanes(runs);
    }

    /** One run at a time, so that a field has one number for each cell. */
    public static Lanes none() {
        return new Lanes(1);
    }

    /** Repeats the first {@code length} values up to the {@code end}. */
    public static void repeat(double[] values, int length, int end) {
        for (int filled = length; filled < end; filled *= 2) {
            System.arraycopy(values, 0, values, filled, Math.min(filled, end - filled));
        }
    }

    public int capacity() {
        return capacity;
    }

    /** The size of the current batch. */
    public int inUse() {
        return inUse;
    }

    public void use(int runs) {
        inUse = runs;
    }
}
