package org.spillover.core.engine.terms;

/** How many values of a term lie side by side, one for each run of a batch, so that one loop serves them all. */
public final class Lanes {
    private final boolean sideBySide;
    private final int capacity;
    private int inUse;

    private Lanes(boolean sideBySide, int capacity) {
        this.sideBySide = sideBySide;
        this.capacity = capacity;
        this.inUse = capacity;
    }

    public static Lanes of(int runs) {
        return new Lanes(true, runs);
    }

    /** One run at a time, whose terms are plain cells. */
    public static Lanes none() {
        return new Lanes(false, 1);
    }

    boolean sideBySide() {
        return sideBySide;
    }

    int capacity() {
        return capacity;
    }

    /** Less than the capacity when a batch leaves lanes empty. */
    public int inUse() {
        return inUse;
    }

    void use(int runs) {
        inUse = runs;
    }
}
