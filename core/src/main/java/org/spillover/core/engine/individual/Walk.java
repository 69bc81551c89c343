package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.model.compile.EventProgram.Change;

/**
 * Takes people through their stays, from one jump of some terms to the next. Its arrays are in the order of {@link
 * #open}, which shrinks as people reach the end.
 */
final class Walk {
    /** Terms are read this many years, three seconds, after a time, so that a jump at that time lies behind. */
    private static final double JUST_AFTER = 1e-7;

    /** Those who are still on their way. */
    final Group open = new Group();

    /** Each one's position among the {@link Stays}. */
    final int[] stay = new int[Group.CAPACITY];

    final double[] reached = new double[Group.CAPACITY];
    final double[] nextJump = new double[Group.CAPACITY];

    private final People people;
    private final Vector[] keys;
    private final Vector[] slopes;
    private final double[][] edges;

    Walk(List<Change> changes, Workspace space) {
        this.people = space.people;
        this.keys = space.vectors.of(changes.stream().map(Change::key).toList());
        this.slopes = space.vectors.of(changes.stream().map(Change::slope).toList());
        this.edges = changes.stream()
                .map(change ->
                        change.edges().stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    void begin(Stays stays) {
        open.copy(stays.group);
        for (int i = 0; i < open.size; i++) {
            stay[i] = i;
            reached[i] = stays.from[i];
        }
    }

    /** Sets everybody's clock to the time that they have reached, and finds their next jump. */
    void lookAhead() {
        double[] clock = people.clock();
        double nudge = keys.length == 0 ? 0 : JUST_AFTER;
        for (int i = 0; i < open.size; i++) {
            clock[open.who[i]] = reached[i] + nudge;
            nextJump[i] = Double.POSITIVE_INFINITY;
        }
        open.touch();
        for (int at = 0; at < keys.length; at++) {
            double[] key = keys[at].of(open);
            double[] slope = slopes[at].of(open);
            for (int i = 0; i < open.size; i++) {
                double time = reached[i] + nudge + (edge(edges[at], key[i], slope[i] > 0) - key[i]) / slope[i];
                if (slope[i] != 0 && time < nextJump[i]) {
                    nextJump[i] = time;
                }
            }
        }
    }

    /** Moves somebody on to a later time, and up to a place that is theirs or that somebody has left. */
    void carryOn(int position, int newPosition, double time) {
        open.who[newPosition] = open.who[position];
        stay[newPosition] = stay[position];
        reached[newPosition] = time;
    }

    private static double edge(double[] edges, double key, boolean rising) {
        if (edges.length == 0) {
            return rising ? Math.floor(key) + 1 : Math.ceil(key) - 1;
        }
        int found = Arrays.binarySearch(edges, key);
        int at = found >= 0 ? found + (rising ? 1 : -1) : -found - (rising ? 1 : 2);
        return at < 0 ? Double.NEGATIVE_INFINITY : at < edges.length ? edges[at] : Double.POSITIVE_INFINITY;
    }
}
