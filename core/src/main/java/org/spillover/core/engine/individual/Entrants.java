package org.spillover.core.engine.individual;

import java.util.List;
import org.spillover.core.model.Transition;

/** The flows of one step that bring people in. Each person draws a cell, in proportion to the cells' numbers. */
final class Entrants {
    private static final double ROUNDING = 1e-12;

    private final Workspace space;
    private final People people;
    private final Move[] moves;
    private final EntryNumbers[] numbers;

    Entrants(List<Transition> flows, Workspace space) {
        this.space = space;
        this.people = space.people;
        this.moves = flows.stream().map(flow -> new Move(flow, space)).toArray(Move[]::new);
        this.numbers = flows.stream()
                .map(flow ->
                        space.fields.<EntryNumbers>follow(flow.amount(), null, field -> new EntryNumbers(field, flow)))
                .toArray(EntryNumbers[]::new);
    }

    /** Brings in the block's own people. Each draws their flow too, so that none depends on who else is in hand. */
    void start(long occasion) {
        forgetTheWaiting();
        double total = total();
        if (total == 0) {
            return;
        }
        space.population = total;
        people.enter(space.block, stream());
        if (numbers.length == 1 && numbers[0].isOneCell()) {
            startAlike(moves[0]);
        } else {
            long cellOccasion = Chance.key(occasion, 1);
            for (int person = 0; person < space.block.people(); person++) {
                startInSomeFlow(person, total * Chance.uniform(people.key[person], cellOccasion));
            }
            finish();
        }
    }

    private void startAlike(Move move) {
        for (int first = 0; first < space.block.people(); first += Group.CAPACITY) {
            move.movers.fill(first, Math.min(Group.CAPACITY, space.block.people() - first));
            carryOut(move);
        }
    }

    private void startInSomeFlow(int person, double point) {
        int flow = -1;
        double within = 0;
        double left = point;
        for (int at = 0; at < numbers.length && left >= 0; at++) {
            if (numbers[at].total() > 0) {
                flow = at;
                within = left;
                left -= numbers[at].total();
            }
        }
        admit(person, flow, within);
    }

    /**
     * Later entrants are sampled as densely as those who started, or less if they are more. Their weights make up the
     * exact number of each stratum.
     */
    void join(long occasion) {
        forgetTheWaiting();
        double total = space.startersOnly ? 0 : total();
        double each = Math.max(space.unit(), total / space.block.people());
        for (int flow = 0; total > 0 && flow < numbers.length; flow++) {
            for (int stratum = 0; stratum < numbers[flow].strata(); stratum++) {
                double before = numbers[flow].before(stratum);
                double number = numbers[flow].before(stratum + 1) - before;
                if (number > ROUNDING * total) {
                    int count = (int) Math.min(Math.ceil(number / each), space.block.people());
                    join(flow, before, number, count, Chance.key(Chance.key(occasion, 2 + flow), stratum));
                }
            }
        }
        finish();
    }

    private void join(int flow, double before, double number, int count, long occasion) {
        long stream = stream();
        for (int n = 0; n < count; n++) {
            long key = Chance.key(Chance.key(stream, space.block.first() + n), occasion);
            int person = people.enter(key, number / count / space.unit());
            admit(person, flow, before + number * Chance.uniform(key, occasion));
        }
    }

    /** A run that failed may have left some. */
    private void forgetTheWaiting() {
        for (Move move : moves) {
            move.movers.clear();
        }
    }

    private long stream() {
        return Chance.key(Chance.key(space.block.seed(), 0), space.block.draw());
    }

    private double total() {
        double total = 0;
        for (EntryNumbers number : numbers) {
            number.requirePossible(ROUNDING * space.population);
            total += number.total();
        }
        return total;
    }

    private void admit(int person, int flow, double point) {
        numbers[flow].place(point, person, people);
        moves[flow].movers.add(person);
        if (moves[flow].movers.size == Group.CAPACITY) {
            carryOut(moves[flow]);
        }
    }

    private void finish() {
        for (Move move : moves) {
            if (move.movers.size > 0) {
                carryOut(move);
            }
        }
    }

    private static void carryOut(Move move) {
        move.welcome();
        move.carryOutInCycle();
        move.movers.clear();
    }
}
