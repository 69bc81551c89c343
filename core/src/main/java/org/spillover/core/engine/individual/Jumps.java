package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.model.Trait;
import org.spillover.core.model.compile.EventProgram.Change;

/** Tells each person when some terms next jump. */
final class Jumps {
    /** Terms are read this many years, three seconds, after a time, so that a jump at that time lies behind. */
    private static final double JUST_AFTER = 1e-7;

    private final People people;
    private final Vector[] keys;
    private final Vector[] slopes;
    private final double[][] edges;
    private final double[] next = new double[Group.CAPACITY];

    Jumps(List<Change> changes, Workspace space) {
        this.people = space.people;
        this.keys = space.vectors.of(changes.stream().map(Change::key).toList());
        this.slopes = space.vectors.of(changes.stream().map(Change::slope).toList());
        this.edges = changes.stream()
                .map(change ->
                        change.edges().stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        Arrays.fill(next, Double.POSITIVE_INFINITY);
    }

    /**
     * The first jump after each person's time, in the group's order. Their clocks are left at that time.
     *
     * @param times by each person's place
     */
    double[] after(Group group, double[] times) {
        double[] clock = people.traits[Trait.CLOCK.index()];
        double nudge = keys.length == 0 ? 0 : JUST_AFTER;
        for (int i = 0; i < group.size; i++) {
            clock[group.who[i]] = times[group.who[i]] + nudge;
            next[i] = Double.POSITIVE_INFINITY;
        }
        group.touch();
        for (int at = 0; at < keys.length; at++) {
            double[] key = keys[at].of(group);
            double[] slope = slopes[at].of(group);
            for (int i = 0; i < group.size; i++) {
                double time = clock[group.who[i]] + (edge(edges[at], key[i], slope[i] > 0) - key[i]) / slope[i];
                if (slope[i] != 0 && time < next[i]) {
                    next[i] = time;
                }
            }
        }
        return next;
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
