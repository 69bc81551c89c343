package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.List;
import org.spillover.core.input.Place;
import org.spillover.core.model.State;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.EventProgram;

/** Runs continuous time: everybody's first stay, then everybody's second, until all have reached the model's end. */
final class EventRunner {
    private static final int MOST_MOVES = 100_000;

    private record InState(State state, Cause[] causes, Move[] moves, Reward[] rewards) {}

    private final Workspace space;
    private final People people;
    private final TimedLedger ledger;
    private final List<InState> states;
    private final Stays stays;

    EventRunner(Workspace space) {
        this.space = space;
        this.people = space.people;
        this.ledger = new TimedLedger(space);
        this.stays = new Stays(people, ledger.end);
        EventProgram program = EventProgram.of(space.model);
        this.states = space.model.states().stream()
                .map(state -> layOut(state, program))
                .toList();
    }

    private InState layOut(State state, EventProgram program) {
        List<Transition> flows = new ArrayList<>();
        List<Cause> causes = new ArrayList<>();
        for (EventProgram.Cause cause : program.causes()) {
            if (cause.flow().from().orElseThrow().equals(state)) {
                if (!flows.contains(cause.flow())) {
                    flows.add(cause.flow());
                }
                long key = Chance.key(Chance.key("cause " + state.name()), causes.size());
                causes.add(Cause.of(new Cause.Site(cause, flows.size() - 1, key, space, stays)));
            }
        }
        return new InState(
                state,
                causes.toArray(Cause[]::new),
                flows.stream().map(flow -> new Move(flow, space)).toArray(Move[]::new),
                program.rewards().stream()
                        .filter(reward -> reward.accrual().state().orElseThrow().equals(state))
                        .map(reward -> new Reward(reward, space, stays, ledger))
                        .toArray(Reward[]::new));
    }

    void run() {
        ledger.clear();
        for (stays.number = 0; people.regroup(); stays.number++) {
            if (stays.number > MOST_MOVES) {
                throw new Impossible(
                        Place.of(space.model.files().mainFile()),
                        "somebody has moved " + MOST_MOVES + " times. Look for a loop of flows that takes no time.");
            }
            for (InState state : states) {
                for (Group group : people.in(state.state())) {
                    stay(state, group);
                }
            }
        }
        ledger.close();
    }

    /** Leaves the group empty: its people have moved on, or reached the model's end. */
    private void stay(InState state, Group group) {
        stays.begin(group);
        for (Cause cause : state.causes()) {
            cause.compete();
        }
        stays.requireKnown();
        for (Reward reward : state.rewards()) {
            reward.accrue();
        }
        for (Move move : state.moves()) {
            move.movers.clear();
        }
        end(group, space.ledger.peopleColumns(state.state(), group), state.moves());
        group.clear();
        for (Move move : state.moves()) {
            if (move.movers.size > 0) {
                move.carryOutOnTheClock(ledger);
            }
        }
    }

    /** Counts people for their stays, and sorts them by what ends those. */
    private void end(Group group, int[] columns, Move[] moves) {
        double[] clock = people.clock();
        double[] weight = people.weight;
        for (int i = 0; i < group.size; i++) {
            int person = group.who[i];
            ledger.raise(columns[i], stays.from[i], weight[person]);
            if (stays.cause[i] != Stays.NONE) {
                clock[person] = stays.until[i];
                ledger.raise(columns[i], stays.until[i], -weight[person]);
                moves[stays.cause[i]].movers.add(person);
            }
        }
    }
}
