package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.engine.Block;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.engine.terms.Derived;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;

/**
 * The flows of one step that bring people in. Each person draws a flow and a cell in proportion to their numbers.
 * Later entrants are sampled as densely as those who started, but are never more in one step; their weights make up
 * the exact number.
 */
final class Entrants {
    private final Workspace space;
    private final People people;
    private final Move[] moves;
    private final RunningTotals[] numbers;
    private final int[][][] addresses;

    Entrants(List<Transition> flows, Workspace space) {
        this.space = space;
        this.people = space.people;
        this.moves = flows.stream().map(flow -> new Move(flow, space)).toArray(Move[]::new);
        this.numbers = flows.stream().map(this::totalsOf).toArray(RunningTotals[]::new);
        this.addresses =
                Arrays.stream(numbers).map(totals -> axes(totals.field.grid)).toArray(int[][][]::new);
    }

    private RunningTotals totalsOf(Transition flow) {
        Term number = flow.amount();
        return space.fields.follow(number, null, field -> new RunningTotals(field, flow));
    }

    /** For each dimension: its index, stride and size. */
    private static int[][] axes(CellIndex grid) {
        return grid.dimensions().stream()
                .map(dimension -> new int[] {dimension.index(), grid.stride(dimension), dimension.size()})
                .toArray(int[][]::new);
    }

    void start(long occasion) {
        double total = total();
        space.population = total > 0 ? total : 1;
        if (total > 0) {
            admit(space.block.people(), 1, total, occasion, true);
        }
    }

    void join(long occasion) {
        double total = space.startersOnly ? 0 : total();
        if (total > 0) {
            double due = total / space.unit();
            int count = (int) Math.min(Math.ceil(due), space.block.people());
            admit(count, due / count, total, occasion, false);
        }
    }

    private double total() {
        double total = 0;
        for (RunningTotals number : numbers) {
            total += number.total();
        }
        return total;
    }

    private void admit(int count, double weight, double total, long occasion, boolean starters) {
        Block block = space.block;
        long stream = Chance.key(Chance.key(block.seed(), 0), block.draw());
        boolean drawn = numbers.length > 1 || numbers[0].sums.length > 1;
        for (int first = 0; first < count; first += Group.CAPACITY) {
            for (Move move : moves) {
                move.movers.clear();
            }
            for (int n = first; n < Math.min(count, first + Group.CAPACITY); n++) {
                long own = Chance.key(stream, block.first() + n);
                long key = starters ? own : Chance.key(own, Chance.key(occasion, 1));
                int person = people.enter(starters ? block.first() + n : People.LATECOMER, key, weight);
                place(person, drawn ? total * Chance.uniform(key, Chance.key(occasion, 2)) : 0);
            }
            for (Move move : moves) {
                if (move.movers.size > 0) {
                    move.welcome();
                    move.carryOutInCycle();
                }
            }
        }
    }

    /** @param point between 0 and the total of every flow */
    private void place(int person, double point) {
        int flow = -1;
        double within = 0;
        double left = point;
        for (int at = 0; at < numbers.length && left >= 0; at++) {
            if (numbers[at].whole > 0) {
                flow = at;
                within = left;
                left -= numbers[at].whole;
            }
        }
        int cell = numbers[flow].cellAt(within);
        for (int[] axis : addresses[flow]) {
            people.levels[axis[0]][person] = cell / axis[1] % axis[2];
        }
        moves[flow].movers.add(person);
    }

    /** A flow's numbers, summed from its first cell to each. Levels that its state lacks take nobody. */
    private static final class RunningTotals extends Derived {
        private final Field field;
        private final Transition flow;
        private final int[] cells;
        private final double[] sums;
        private double whole;
        private int faulty;

        RunningTotals(Field field, Transition flow) {
            super(List.of(field));
            this.field = field;
            this.flow = flow;
            IntStream all = IntStream.range(0, field.grid.size());
            for (Dimension dimension : field.grid.dimensions()) {
                List<Integer> levels = flow.to().levels(dimension);
                if (levels.size() < dimension.size()) {
                    all = all.filter(cell -> levels.contains(field.grid.levelAt(cell, dimension)));
                }
            }
            this.cells = all.toArray();
            this.sums = new double[cells.length];
        }

        @Override
        protected boolean compute() {
            whole = 0;
            faulty = -1;
            for (int at = 0; at < cells.length; at++) {
                double number = field.cells[cells[at]];
                if (number > 0 && number < Double.POSITIVE_INFINITY) {
                    whole += number;
                } else if (!(Math.abs(number) < 1e-6)) {
                    faulty = cells[at];
                }
                sums[at] = whole;
            }
            return true;
        }

        double total() {
            if (faulty >= 0) {
                throw Impossible.of(
                        flow.flow(),
                        ("has a number of people that is " + Impossible.describe(field.cells[faulty]) + ". "
                                        + field.whyUndefined(faulty, 0))
                                .strip());
            }
            return whole;
        }

        /** The first cell whose sum is past a point. */
        int cellAt(double point) {
            double within = Math.min(point, Math.nextDown(whole));
            int low = 0;
            int high = sums.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (sums[middle] > within) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return cells[low];
        }
    }
}
