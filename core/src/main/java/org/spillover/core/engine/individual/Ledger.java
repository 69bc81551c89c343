package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.trace.Series;
import org.spillover.core.trace.TraceLayout;

/** Gathers the trace of the people in hand, in which each of those who started counts for 1. */
final class Ledger {
    final TraceLayout layout;

    /** Every cycle's line, and one more for what the last cycle defers. */
    final double[] lines;

    private final People people;
    private final CellIndex slots;
    private final int[] axes;
    private final int[] address;
    private final int payer;

    /** For each state, the columns of the last group that was asked about. */
    private final int[][] peopleColumns;

    /** Those who have reached an absorbing state and are no longer followed, by state and payer. */
    private final double[] departed;

    Ledger(Model model, List<Dimension> by, People people) {
        this.layout = TraceLayout.of(model, by);
        this.lines = new double[Math.multiplyExact(layout.cycles() + 2, layout.width())];
        this.people = people;
        List<Dimension> split = new ArrayList<>(model.payer().stream().toList());
        split.addAll(by);
        this.slots = new CellIndex(
                split,
                layout.axes().stream()
                        .skip(model.payer().isPresent() ? 0 : 1)
                        .mapToInt(axis -> axis.levels().size())
                        .toArray());
        this.axes = split.stream().mapToInt(Dimension::index).toArray();
        this.address = new int[model.dimensions().size()];
        this.payer = model.payer().map(Dimension::index).orElse(-1);
        this.peopleColumns = new int[model.states().size()][Group.CAPACITY];
        model.states()
                .forEach(state -> Arrays.fill(peopleColumns[state.index()], layout.peopleColumn(state.index(), 0)));
        this.departed = new double[layout.amountColumn(0, 0)];
    }

    void clear() {
        Arrays.fill(lines, 0);
        Arrays.fill(departed, 0);
    }

    /** The first column of the series that an earning adds to: in continuous time, of its measure's first. */
    int columnOf(Earning earning) {
        List<Series> all = layout.series();
        int series = all.indexOf(new Series(earning.measure(), earning.offset()));
        if (series < 0) {
            series = IntStream.range(0, all.size())
                    .filter(at -> all.get(at).measure().equals(earning.measure()))
                    .findFirst()
                    .orElseThrow();
        }
        return layout.amountColumn(series, 0) + (earning.deferred() ? layout.width() : 0);
    }

    /** @param paidBy if present, the payer in place of the person's own */
    int slotOf(int person, OptionalInt paidBy) {
        for (int axis : axes) {
            address[axis] = people.levels[axis][person];
        }
        return slotAt(address, paidBy);
    }

    /** May overwrite the payer among the levels. */
    int slotAt(int[] levels, OptionalInt paidBy) {
        if (paidBy.isPresent()) {
            levels[payer] = paidBy.getAsInt();
        }
        return slots.cellAt(levels);
    }

    /** The column that counts each of a group in a state. */
    int[] peopleColumns(State state, Group group) {
        int[] columns = peopleColumns[state.index()];
        if (payer >= 0) {
            int[] payers = people.levels[payer];
            for (int i = 0; i < group.size; i++) {
                columns[i] = layout.peopleColumn(state.index(), payers[group.who[i]]);
            }
        }
        return columns;
    }

    /** Where the current cycle's line begins. */
    int line() {
        return people.cycle * layout.width();
    }

    void depart(Group group, State absorbing) {
        count(group, absorbing, departed, 0);
    }

    /** Notes who is where as the current cycle ends. */
    void census(List<State> states) {
        System.arraycopy(departed, 0, lines, line(), departed.length);
        for (State state : states) {
            for (Group group : people.in(state)) {
                count(group, state, lines, line());
            }
        }
    }

    private void count(Group group, State state, double[] counts, int offset) {
        int[] columns = peopleColumns(state, group);
        if (payer < 0) {
            counts[offset + columns[0]] += people.weightOf(group);
            return;
        }
        for (int i = 0; i < group.size; i++) {
            counts[offset + columns[i]] += people.weight[group.who[i]];
        }
    }
}
