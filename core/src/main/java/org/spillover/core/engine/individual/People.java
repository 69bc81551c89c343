package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.input.Place;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Trait;

/** The people in hand, as a column for each thing that they have. A place is used again once its person has left. */
final class People {
    static final int GONE = -1;

    /** The number of somebody who entered after the start. */
    static final long LATECOMER = -1;

    private static final long MOST_BYTES = 128L << 20;

    int[] state = {};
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
    private int[] present = {};
    private int[] free = {};
    private int presentCount;
    private int freeCount;
    private int used;
    private boolean moved;

    People(Model model) {
        this.model = model;
        this.levels = new int[model.dimensions().size()][0];
        this.traits =
                new double[Trait.FIRST_DECLARED + model.dynamics().traits().size()][0];
        this.rosters = model.states().stream().map(any -> new Roster()).toArray(Roster[]::new);
    }

    void clear() {
        presentCount = 0;
        freeCount = 0;
        used = 0;
        cycle = 0;
        unweighted = true;
        moved = true;
    }

    /** Finds a place for somebody who has no state or levels yet. */
    int enter(long ownNumber, long ownKey, double ownWeight) {
        if (freeCount == 0 && used == state.length) {
            grow();
        }
        int person = freeCount > 0 ? free[--freeCount] : used++;
        present[presentCount++] = person;
        number[person] = ownNumber;
        key[person] = ownKey;
        weight[person] = ownWeight;
        unweighted &= ownWeight == 1;
        traits[Trait.CLOCK.index()][person] = 0;
        traits[Trait.ENTERED.index()][person] = cycle;
        for (int[] level : levels) {
            level[person] = CellIndex.ABSENT;
        }
        return person;
    }

    private void grow() {
        long most = MOST_BYTES / (40 + 4L * levels.length + 8L * traits.length);
        if (used >= most) {
            throw new Impossible(
                    Place.of(model.files().mainFile()),
                    "the population passes " + most + " people, which is all that fit in memory. Ask for fewer.");
        }
        int places = (int) Math.min(most, Math.max(1024, used * 3L / 2));
        state = Arrays.copyOf(state, places);
        number = Arrays.copyOf(number, places);
        key = Arrays.copyOf(key, places);
        weight = Arrays.copyOf(weight, places);
        present = Arrays.copyOf(present, places);
        free = Arrays.copyOf(free, places);
        Arrays.setAll(levels, at -> Arrays.copyOf(levels[at], places));
        Arrays.setAll(traits, at -> Arrays.copyOf(traits[at], places));
    }

    /** Puts people in a state, or {@link #GONE}. They stay in their groups until the next {@link #regroup}. */
    void put(Group group, int newState) {
        for (int i = 0; i < group.size; i++) {
            state[group.who[i]] = newState;
        }
        moved = true;
    }

    void remove(int person) {
        state[person] = GONE;
        moved = true;
    }

    /** Sorts everybody into groups by state, and says whether anybody is left. */
    boolean regroup() {
        if (moved) {
            moved = false;
            for (Roster roster : rosters) {
                roster.clear();
            }
            int kept = 0;
            for (int at = 0; at < presentCount; at++) {
                int person = present[at];
                if (state[person] == GONE) {
                    free[freeCount++] = person;
                } else {
                    present[kept++] = person;
                    rosters[state[person]].add(person);
                }
            }
            presentCount = kept;
        }
        return presentCount > 0;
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

    /** The groups of one state. */
    private static final class Roster {
        private final List<Group> groups = new ArrayList<>();
        private final List<Group> made = new ArrayList<>();
        private final Group full = new Group();
        private Group last = full;

        Roster() {
            full.size = Group.CAPACITY;
        }

        void clear() {
            groups.clear();
            last = full;
        }

        void add(int person) {
            if (last.size == Group.CAPACITY) {
                open();
            }
            last.add(person);
        }

        private void open() {
            if (made.size() == groups.size()) {
                made.add(new Group());
            }
            last = made.get(groups.size());
            last.clear();
            groups.add(last);
        }
    }
}
