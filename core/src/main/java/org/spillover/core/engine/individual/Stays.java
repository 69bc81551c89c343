package org.spillover.core.engine.individual;

import org.jspecify.annotations.Nullable;

/** The present stays of one group in its state, in the group's order: when each is taken up, and when and why it ends. */
final class Stays {
    /** The cause of a stay that outlasts the model. */
    static final int NONE = -1;

    final double[] from = new double[Group.CAPACITY];
    final double[] until = new double[Group.CAPACITY];
    final int[] cause = new int[Group.CAPACITY];

    /** Each person's key to their random numbers. */
    final long[] key = new long[Group.CAPACITY];

    /** When the model ends. */
    final double end;

    Group group = new Group();

    /** For each stay, the first curve to end while its person is at risk, and when. Null unless some curve does. */
    private @Nullable CurveHazard @Nullable [] outlived;

    private final double[] knownUntil = new double[Group.CAPACITY];

    /** How many stays everybody in hand has had before this one. */
    int number;

    private final People people;

    Stays(People people, double end) {
        this.people = people;
        this.end = end;
    }

    /** Each begins at the time on its person's clock. Whoever moves the clocks must {@link #resetClocks} afterwards. */
    void begin(Group next) {
        group = next;
        group.touch();
        outlived = null;
        double[] clock = people.clock();
        long[] keys = people.key;
        int[] who = next.who;
        for (int i = 0; i < next.size; i++) {
            from[i] = clock[who[i]];
            key[i] = keys[who[i]];
            until[i] = end;
            cause[i] = NONE;
        }
    }

    void resetClocks() {
        people.setClocks(group, from);
    }

    /** Says that a curve ends at this time. That is a fault only if no other cause ends the stay first. */
    void unknownFrom(int stay, double time, CurveHazard curve) {
        if (time < until[stay]) {
            outlived = outlived == null ? new CurveHazard[Group.CAPACITY] : outlived;
            if (outlived[stay] == null || time < knownUntil[stay]) {
                outlived[stay] = curve;
                knownUntil[stay] = time;
            }
        }
    }

    /** Call it once all causes have competed. */
    void requireKnown() {
        for (int i = 0; outlived != null && i < group.size; i++) {
            CurveHazard curve = outlived[i];
            if (curve != null && knownUntil[i] < until[i]) {
                throw curve.outlivedBy(group.who[i]);
            }
        }
    }

    void endBy(int stay, double time, int by) {
        if (time < until[stay] || (time == until[stay] && cause[stay] == NONE)) {
            until[stay] = time;
            cause[stay] = by;
        }
    }
}
