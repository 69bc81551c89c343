package org.spillover.core.engine.individual;

/** For each person's place, their present stay in a state: when it began to be followed, and when and why it ends. */
final class Stays {
    /** The cause of a stay that outlasts the model. */
    static final int NONE = -1;

    double[] from = {};
    double[] until = {};
    int[] cause = {};

    /** How far through the stay some calculation has got. */
    double[] reached = {};

    /** How many stays everybody in hand has had before this one. */
    int number;

    /** When the model ends. */
    final double end;

    Stays(double end) {
        this.end = end;
    }

    void makeRoom(int places) {
        if (places == from.length) {
            return;
        }
        from = new double[places];
        until = new double[places];
        cause = new int[places];
        reached = new double[places];
    }

    void rewind(Group group) {
        for (int i = 0; i < group.size; i++) {
            reached[group.who[i]] = from[group.who[i]];
        }
    }

    void endBy(int person, double time, int by) {
        if (time < until[person] || (time == until[person] && cause[person] == NONE)) {
            until[person] = time;
            cause[person] = by;
        }
    }
}
