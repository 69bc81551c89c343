package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.List;
import org.spillover.core.input.Place;
import org.spillover.core.model.State;
import org.spillover.core.model.Trait;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.EventProgram;

/** Runs continuous time: everybody's first stay, then everybody's second, until all have reached the model's end. */
final class EventRunner {
    private static final int MOST_MOVES = 100_000;

    private record InState(State state, List<Cause> causes, List<Move> moves, List<Reward> rewards) {
        boolean isIdle() {
            return causes.isEmpty() && rewards.isEmpty();
        }
    }

    private final Workspace space;
    private final People people;
    private final TimedLedger ledger;
    private final List<InState> states;
    private final Stays stays;

    EventRunner(Workspace space) {
        this.space = space;
        this.people = space.people;
        this.ledger = new TimedLedger(space.ledger, space.model.timeline());
        this.stays = new Stays(ledger.end);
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
                causes.add(new Cause(cause, flows.size() - 1, key, space, stays));
            }
        }
        return new InState(
                state,
                causes,
                flows.stream().map(flow -> new Move(flow, space)).toList(),
                program.rewards().stream()
                        .filter(reward -> reward.accrual().state().orElseThrow().equals(state))
                        .map(reward -> new Reward(reward, space, stays, ledger))
                        .toList());
    }

    void run() {
        ledger.clear();
        stays.makeRoom(people.state.length);
        states.forEach(state -> state.causes().forEach(Cause::forget));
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

    private void stay(InState state, Group group) {
        begin(group);
        for (Cause cause : state.causes()) {
            cause.compete(group);
        }
        for (Reward reward : state.rewards()) {
            reward.accrue(group);
        }
        for (Move move : state.moves()) {
            move.movers.clear();
        }
        end(state, group);
        for (Move move : state.moves()) {
            if (move.movers.size > 0) {
                for (Account account : move.earnings) {
                    pay(account, move.movers);
                }
                move.carryOutOnTheClock();
                if (states.get(move.flow.to().index()).isIdle()) {
                    settle(move);
                }
            }
        }
    }

    private void begin(Group group) {
        double[] clock = people.traits[Trait.CLOCK.index()];
        for (int i = 0; i < group.size; i++) {
            int person = group.who[i];
            stays.from[person] = clock[person];
            stays.until[person] = ledger.end;
            stays.cause[person] = Stays.NONE;
        }
    }

    /** Counts people for their stays, and sorts them by what ends those. */
    private void end(InState state, Group group) {
        double[] clock = people.traits[Trait.CLOCK.index()];
        for (int i = 0; i < group.size; i++) {
            int person = group.who[i];
            int column = space.ledger.peopleColumn(state.state(), person);
            ledger.raise(column, ledger.cycleOf(stays.from[person]), people.weight[person]);
            if (stays.cause[person] == Stays.NONE) {
                people.remove(person);
            } else {
                clock[person] = stays.until[person];
                ledger.raise(column, ledger.cycleOf(clock[person]), -people.weight[person]);
                state.moves().get(stays.cause[person]).movers.add(person);
            }
        }
    }

    /** Those who reach a state where nothing more can happen are counted there at once. */
    private void settle(Move move) {
        for (int i = 0; i < move.movers.size; i++) {
            int person = move.movers.who[i];
            int column = space.ledger.peopleColumn(move.flow.to(), person);
            ledger.raise(column, ledger.cycleOf(stays.until[person]), people.weight[person]);
        }
        people.put(move.movers, People.GONE);
    }

    private void pay(Account account, Group movers) {
        double[] amounts = account.amounts(movers);
        for (int i = 0; i < movers.size; i++) {
            int person = movers.who[i];
            ledger.pay(account.columnOf(person), stays.until[person], amounts[i] * people.weight[person]);
        }
    }
}
