package org.spillover.core.engine.individual;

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

    void endBy(int stay, double time, int by) {
        if (time < until[stay] || (time == until[stay] && cause[stay] == NONE)) {
            until[stay] = time;
            cause[stay] = by;
        }
    }
}
