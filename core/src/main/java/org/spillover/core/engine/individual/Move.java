package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.List;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;
import org.spillover.core.model.Transition;

/** Takes the people whom a flow has chosen to their new state, levels and traits. */
final class Move {
    /** A dimension that is set, and which of its levels the new state has. */
    private static final class NewLevel {
        final Dimension dimension;
        final Vector value;
        final boolean[] allowed;
        final int[] levels = new int[Group.CAPACITY];

        NewLevel(Dimension dimension, Vector value, State to) {
            this.dimension = dimension;
            this.value = value;
            this.allowed = new boolean[dimension.size()];
            to.levels(dimension).forEach(level -> allowed[level] = true);
        }
    }

    final Transition flow;

    /** Filled by whoever chooses them. */
    final Group movers = new Group();

    private final Workspace space;
    private final People people;
    private final Account[] earnings;
    private final NewLevel[] newLevels;
    private final int[] lost;
    private final Vector[] entering;
    private final Vector[] changes;
    private final boolean changesState;
    private final boolean isFollowed;

    Move(Transition flow, Workspace space) {
        this.flow = flow;
        this.space = space;
        this.people = space.people;
        this.earnings = flow.earnings().stream()
                .map(earning -> new Account(earning, space))
                .toArray(Account[]::new);
        List<NewLevel> set = new ArrayList<>();
        for (Dimension dimension : flow.to().dimensions()) {
            Term value = flow.destination().get(dimension);
            if (value != null && !isKept(dimension, value)) {
                set.add(new NewLevel(dimension, space.vectors.of(value), flow.to()));
            }
        }
        this.newLevels = set.toArray(NewLevel[]::new);
        this.lost = flow.from().stream()
                .flatMap(from -> from.dimensions().stream())
                .filter(dimension -> !flow.to().dimensions().contains(dimension))
                .mapToInt(Dimension::index)
                .toArray();
        this.entering = space.vectors.of(
                flow.entering().stream().map(Trait.Setting::value).toList());
        this.changes = space.vectors.of(
                flow.changes().stream().map(Trait.Setting::value).toList());
        this.changesState = flow.from().filter(flow.to()::equals).isEmpty();
        this.isFollowed = space.follows(flow.to());
    }

    private boolean isKept(Dimension dimension, Term value) {
        return value.form().equals(new Term.Level(dimension))
                && flow.from()
                        .filter(from -> from.dimensions().contains(dimension)
                                && flow.to().levels(dimension).containsAll(from.levels(dimension)))
                        .isPresent();
    }

    /** Gives entrants their traits, and the levels that are the same for them all, to which their earnings are put. */
    void welcome() {
        for (int at = 0; at < entering.length; at++) {
            Trait trait = flow.entering().get(at).trait();
            store(trait, checked(trait, entering[at]));
            movers.touch();
        }
        for (NewLevel next : newLevels) {
            if (flow.knows(next.dimension)) {
                workOut(next);
                store(next);
            }
        }
    }

    /** Moves them in the current cycle, with what they earn. */
    void carryOutInCycle() {
        for (Account account : earnings) {
            account.add(movers);
        }
        arrive();
        if (changesState && isFollowed && flow.from().isPresent()) {
            people.enterStateInCycle(movers);
        }
        if (space.witness != null && (changesState || !flow.flow().written().isEmpty())) {
            double years = people.cycle == 0 ? 0 : space.model.timeline().start(people.cycle + 1);
            space.witness.saw(flow, movers, person -> years);
        }
    }

    /** Moves them at the times on their own clocks, with what they earn. */
    void carryOutOnTheClock(TimedLedger ledger) {
        for (Account account : earnings) {
            ledger.pay(account, movers);
        }
        arrive();
        if (changesState) {
            people.enterStateOnTheClock(movers);
        }
        if (space.witness != null) {
            space.witness.saw(flow, movers, person -> people.clock()[person]);
        }
    }

    /** Every new value is worked out before any is stored. */
    private void arrive() {
        for (NewLevel next : newLevels) {
            workOut(next);
        }
        for (int at = 0; at < changes.length; at++) {
            checked(flow.changes().get(at).trait(), changes[at]);
        }
        for (int at = 0; at < changes.length; at++) {
            store(flow.changes().get(at).trait(), changes[at].values);
        }
        for (NewLevel next : newLevels) {
            store(next);
        }
        for (int dimension : lost) {
            for (int i = 0; i < movers.size; i++) {
                people.levels[dimension][movers.who[i]] = CellIndex.ABSENT;
            }
        }
        if (isFollowed) {
            people.put(movers, flow.to());
        } else {
            space.ledger.depart(movers, flow.to());
            people.remove(movers);
        }
    }

    private void workOut(NewLevel next) {
        double[] values = next.value.of(movers);
        for (int i = 0; i < movers.size; i++) {
            int level = next.dimension.levelOf(values[i]);
            if (level < 0 || !next.allowed[level]) {
                throw Impossible.of(
                        flow.flow(),
                        "leads to a level of " + next.dimension + " that '" + flow.to() + "' does not have: "
                                + (level < 0
                                        ? next.value.blame(movers, i, people)
                                        : next.dimension.levels().get(level) + "."));
            }
            next.levels[i] = level;
        }
    }

    private void store(NewLevel next) {
        int[] column = people.levels[next.dimension.index()];
        for (int i = 0; i < movers.size; i++) {
            column[movers.who[i]] = next.levels[i];
        }
    }

    private double[] checked(Trait trait, Vector value) {
        double[] values = value.of(movers);
        for (int i = 0; i < movers.size; i++) {
            if (!Double.isFinite(values[i])) {
                throw Impossible.of(flow.flow(), "makes '" + trait.name() + "' " + value.blame(movers, i, people));
            }
        }
        return values;
    }

    private void store(Trait trait, double[] values) {
        double[] column = people.traits[trait.index()];
        for (int i = 0; i < movers.size; i++) {
            column[movers.who[i]] = values[i];
        }
    }
}
