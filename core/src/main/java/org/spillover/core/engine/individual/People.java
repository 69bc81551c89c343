package org.spillover.core.engine.individual;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.spillover.core.engine.Block;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.input.Place;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Trait;

/** The people in hand, as a column for each thing that they have. A place is used again once its person has left. */
final class People {
    /** The number of somebody who entered after the start. */
    static final long LATECOMER = -1;

    private static final long MOST_BYTES = 128L << 20;

    long[] number = {};
    long[] key = {};

    /** How many of those who started each stands for. It is 1 but for latecomers. */
    double[] weight = {};

    final int[][] levels;
    final double[][] traits;

    /** The current cycle, which is 0 throughout in continuous time. */
    int cycle;

    /** Whether every weight is 1. */
    boolean unweighted;

    private final Model model;
    private final Roster[] rosters;
    private int[] free = {};
    private int freeCount;
    private int used;

    People(Model model) {
        this.model = model;
        this.levels = new int[model.dimensions().size()][0];
        this.traits =
                new double[Trait.FIRST_DECLARED + model.dynamics().traits().size()][0];
        Deque<Group> spare = new ArrayDeque<>();
        this.rosters = model.states().stream().map(any -> new Roster(spare)).toArray(Roster[]::new);
    }

    void clear() {
        for (Roster roster : rosters) {
            roster.clear();
        }
        freeCount = 0;
        used = 0;
        cycle = 0;
        unweighted = true;
    }

    double[] clock() {
        return traits[Trait.CLOCK.index()];
    }

    double[] entered() {
        return traits[Trait.ENTERED.index()];
    }

    /** @param times in the group's order */
    void setClocks(Group group, double[] times) {
        double[] clock = clock();
        for (int i = 0; i < group.size; i++) {
            clock[group.who[i]] = times[i];
        }
        group.touch();
    }

    /** Starts their time in state again. */
    void enterStateInCycle(Group group) {
        double[] entered = entered();
        for (int i = 0; i < group.size; i++) {
            entered[group.who[i]] = cycle;
        }
    }

    void enterStateOnTheClock(Group group) {
        double[] clock = clock();
        double[] entered = entered();
        for (int i = 0; i < group.size; i++) {
            entered[group.who[i]] = clock[group.who[i]];
        }
    }

    /**
     * Gives a block's people the first places, in order. They have no state or levels yet.
     *
     * @param stream with a person's number, it gives their key
     */
    void enter(Block block, long stream) {
        used = block.people();
        makeRoom(used);
        numberFrom(block.first(), stream);
        for (int[] level : levels) {
            Arrays.fill(level, 0, used, CellIndex.ABSENT);
        }
    }

    private void numberFrom(long first, long stream) {
        double[] clock = clock();
        double[] entered = entered();
        for (int person = 0; person < used; person++) {
            number[person] = first + person;
            key[person] = Chance.key(stream, first + person);
            weight[person] = 1;
            clock[person] = 0;
            entered[person] = 0;
        }
    }

    /** Finds a place for a latecomer, who has no state or levels yet. */
    int enter(long ownKey, double ownWeight) {
        int person = freeCount > 0 ? free[--freeCount] : used++;
        makeRoom(used);
        number[person] = LATECOMER;
        key[person] = ownKey;
        weight[person] = ownWeight;
        unweighted &= ownWeight == 1;
        clock()[person] = 0;
        entered()[person] = cycle;
        for (int[] level : levels) {
            level[person] = CellIndex.ABSENT;
        }
        return person;
    }

    private void makeRoom(int needed) {
        if (needed <= key.length) {
            return;
        }
        long most = MOST_BYTES / (40 + 4L * levels.length + 8L * traits.length);
        if (needed > most) {
            throw new Impossible(
                    Place.of(model.files().mainFile()),
                    "the population passes " + most + " people, which is all that fit in memory. Ask for fewer.");
        }
        int places = (int) Math.min(most, Math.max(needed, key.length * 3L / 2));
        number = Arrays.copyOf(number, places);
        key = Arrays.copyOf(key, places);
        weight = Arrays.copyOf(weight, places);
        free = Arrays.copyOf(free, places);
        Arrays.setAll(levels, at -> Arrays.copyOf(levels[at], places));
        Arrays.setAll(traits, at -> Arrays.copyOf(traits[at], places));
    }

    /** Puts people in a state from the next {@link #regroup} on. Whoever moves them takes them out of their group. */
    void put(Group movers, State state) {
        rosters[state.index()].receive(movers);
    }

    /** Frees the places of people who are in no group, and are followed no further. */
    void remove(Group leavers) {
        System.arraycopy(leavers.who, 0, free, freeCount, leavers.size);
        freeCount += leavers.size;
    }

    /** Says whether anybody is left. */
    boolean regroup() {
        boolean anybody = false;
        for (Roster roster : rosters) {
            roster.regroup();
            anybody |= !roster.groups.isEmpty();
        }
        return anybody;
    }

    List<Group> in(State which) {
        return rosters[which.index()].groups;
    }

    double weightOf(Group group) {
        if (unweighted) {
            return group.size;
        }
        double sum = 0;
        for (int i = 0; i < group.size; i++) {
            sum += weight[group.who[i]];
        }
        return sum;
    }

    /** For messages: {@code person 17 (age 64, stage F3)}. */
    String describe(int person) {
        String cell = model.dimensions().stream()
                .filter(dimension -> levels[dimension.index()][person] >= 0)
                .map(dimension -> dimension + " " + dimension.levels().get(levels[dimension.index()][person]))
                .collect(Collectors.joining(", "));
        return (number[person] == LATECOMER ? "a later entrant" : "person " + (number[person] + 1))
                + (cell.isEmpty() ? "" : " (" + cell + ")");
    }
}
