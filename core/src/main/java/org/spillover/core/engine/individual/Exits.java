package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.Precision;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Terms;

/** The flows of one step out of one state. One random number for each person picks among them. */
final class Exits {
    private static final double ROUNDING = 1e-9;

    private final State state;
    private final People people;
    private final Move[] moves;
    private final Vector[] probabilities;

    /** For a flow that spreads its people, the probability of each combination of levels. */
    private final Vector[] byLevel;

    private final CellIndex[] spreads;
    private final boolean allUniform;
    private final double[] left = new double[Group.CAPACITY];
    private final double[] drawn = new double[Group.CAPACITY];
    private final int[] cells = new int[Group.CAPACITY];

    Exits(State state, List<Transition> flows, Workspace space) {
        this.state = state;
        this.people = space.people;
        this.moves = flows.stream().map(flow -> new Move(flow, space)).toArray(Move[]::new);
        this.probabilities = space.vectors.of(flows.stream()
                .map(flow -> space.terms.sum(amountOf(flow, space.terms), flow.spread()))
                .toList());
        this.allUniform = Arrays.stream(probabilities).allMatch(Vector::isUniform);
        this.byLevel = space.vectors.of(
                flows.stream().map(flow -> amountOf(flow, space.terms)).toList());
        this.spreads = flows.stream().map(flow -> new CellIndex(flow.spread())).toArray(CellIndex[]::new);
    }

    /** Nobody is spread to a level that the new state lacks. */
    private static Term amountOf(Transition flow, Terms terms) {
        Term amount = flow.amount();
        for (Dimension dimension : flow.spread()) {
            List<Integer> levels = flow.to().levels(dimension);
            if (levels.size() < dimension.size()) {
                Term has = levels.stream()
                        .map(level -> terms.apply(
                                Operation.EQUAL, terms.level(dimension), terms.constant(dimension.valueOf(level))))
                        .reduce(terms.constant(0), terms::plus);
                amount = terms.where(has, amount);
            }
        }
        return amount;
    }

    /** @param occasion the same for everybody in this step and cycle, and in no other */
    void take(long occasion) {
        for (Group group : people.in(state)) {
            group.touch();
            if (isCertain(group)) {
                moves[0].movers.copy(group);
                moves[0].carryOutInCycle();
                group.clear();
                continue;
            }
            draw(group, occasion);
            for (int at = 0; at < moves.length; at++) {
                choose(group, at);
            }
            requirePossible(group);
            keepThoseWhoStay(group);
            for (int at = 0; at < moves.length; at++) {
                if (moves[at].movers.size > 0) {
                    if (!spreads[at].dimensions().isEmpty()) {
                        spread(at, Chance.key(occasion, 0));
                    }
                    moves[at].carryOutInCycle();
                }
            }
        }
    }

    /** As a birthday is. */
    private boolean isCertain(Group group) {
        return moves.length == 1
                && probabilities[0].isUniform()
                && probabilities[0].of(group)[0] == 1
                && spreads[0].dimensions().isEmpty();
    }

    private void draw(Group group, long occasion) {
        for (int i = 0; i < group.size; i++) {
            left[i] = Chance.uniform(people.key[group.who[i]], occasion);
            drawn[i] = left[i];
        }
    }

    /** A flow takes those whose number its probability brings below 0. Signs stand in for unpredictable branches. */
    private void choose(Group group, int at) {
        double[] probability = probabilities[at].of(group);
        int distinct = probabilities[at].isUniform() ? 1 : group.size;
        for (int i = 0; i < distinct; i++) {
            if (!(probability[i] >= -ROUNDING && probability[i] <= 1 + ROUNDING)) {
                throw impossible(at, probabilities[at], group, i);
            }
        }
        Group movers = moves[at].movers;
        movers.clear();
        int count = 0;
        for (int i = 0; i < group.size; i++) {
            double share = Math.abs(probability[i]);
            double before = left[i];
            double after = before - share;
            left[i] = after;
            movers.who[count] = group.who[i];
            count += (int) ((Double.doubleToRawLongBits(before) ^ Double.doubleToRawLongBits(after)) >>> 63);
        }
        movers.size = count;
    }

    private void requirePossible(Group group) {
        int distinct = moves.length == 1 ? 0 : allUniform ? 1 : group.size;
        for (int i = 0; i < distinct; i++) {
            double total = drawn[i] - left[i];
            if (total > 1 + ROUNDING) {
                throw new Impossible(
                        moves[0].flow.flow().place(),
                        "the flows out of '" + state + "' have probabilities that sum to "
                                + Impossible.describe(Precision.round(total, 12)) + " for "
                                + people.describe(group.who[i]) + ".");
            }
        }
    }

    private void keepThoseWhoStay(Group group) {
        int[] who = group.who;
        int count = 0;
        for (int i = 0; i < group.size; i++) {
            who[count] = who[i];
            count += (int) (~Double.doubleToRawLongBits(left[i]) >>> 63);
        }
        group.size = count;
        group.touch();
    }

    private void spread(int at, long occasion) {
        Group movers = moves[at].movers;
        CellIndex grid = spreads[at];
        double[] whole = probabilities[at].of(movers);
        for (int i = 0; i < movers.size; i++) {
            left[i] = Chance.uniform(people.key[movers.who[i]], occasion) * whole[i];
        }
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int i = 0; i < movers.size; i++) {
                place(movers.who[i], grid, cell);
            }
            movers.touch();
            double[] share = byLevel[at].of(movers);
            for (int i = 0; i < movers.size; i++) {
                if (share[i] < -ROUNDING) {
                    throw impossible(at, byLevel[at], movers, i);
                }
                if (left[i] >= 0 && share[i] > 0) {
                    cells[i] = cell;
                    left[i] -= share[i];
                }
            }
        }
        for (int i = 0; i < movers.size; i++) {
            place(movers.who[i], grid, cells[i]);
        }
        movers.touch();
    }

    private void place(int person, CellIndex grid, int cell) {
        for (Dimension dimension : grid.dimensions()) {
            people.levels[dimension.index()][person] = grid.levelAt(cell, dimension);
        }
    }

    private Impossible impossible(int at, Vector probability, Group group, int position) {
        return Impossible.of(
                moves[at].flow.flow(),
                "has a probability outside 0 to 1: it is " + probability.blame(group, position, people));
    }
}
