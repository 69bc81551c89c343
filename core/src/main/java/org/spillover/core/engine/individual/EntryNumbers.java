package org.spillover.core.engine.individual;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.engine.terms.Derived;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;

/**
 * How many a flow brings into each cell, as running totals to draw from. The cells lie in strata: one for each payer,
 * and for each level by which the flow counts people. Later entrants are exact in each, so that a flow that fills a
 * group up to its size never overshoots.
 */
final class EntryNumbers extends Derived {
    private final Field field;
    private final Transition flow;
    private final int[] cells;

    /** Where each stratum begins among the cells, and last where they all end. */
    private final int[] bounds;

    /** The number in the cells before each. */
    private final double[] sums;

    /** The cell whose number is furthest below 0, or undefined. */
    private int lowest;

    EntryNumbers(Field field, Transition flow) {
        super(List.of(field));
        this.field = field;
        this.flow = flow;
        CellIndex grid = field.grid;
        List<Dimension> counted = flow.amount().parts().stream()
                .filter(part -> part.form() instanceof Term.Count)
                .flatMap(count -> count.dimensions().stream())
                .toList();
        int[] strata = new int[grid.size()];
        Stream<Integer> all = IntStream.range(0, grid.size()).boxed();
        for (Dimension dimension : grid.dimensions()) {
            List<Integer> levels = flow.to().levels(dimension);
            if (levels.size() < dimension.size()) {
                all = all.filter(cell -> levels.contains(grid.levelAt(cell, dimension)));
            }
            if (counted.contains(dimension) || dimension.name().equals(Compartments.PAYER)) {
                for (int cell = 0; cell < strata.length; cell++) {
                    strata[cell] = strata[cell] * dimension.size() + grid.levelAt(cell, dimension);
                }
            }
        }
        this.cells = all.sorted(Comparator.comparingInt(cell -> strata[cell]))
                .mapToInt(cell -> cell)
                .toArray();
        this.bounds = IntStream.rangeClosed(0, cells.length)
                .filter(at -> at == 0 || at == cells.length || strata[cells[at]] != strata[cells[at - 1]])
                .toArray();
        this.sums = new double[cells.length + 1];
    }

    @Override
    protected boolean compute() {
        lowest = cells[0];
        for (int at = 0; at < cells.length; at++) {
            double number = field.cells[cells[at]];
            sums[at + 1] = sums[at] + (number > 0 ? number : 0);
            if (!Double.isFinite(number) || (number < field.cells[lowest] && Double.isFinite(field.cells[lowest]))) {
                lowest = cells[at];
            }
        }
        return true;
    }

    /** @param rounding how far below 0 a difference of two counts may fall */
    void requirePossible(double rounding) {
        double number = field.cells[lowest];
        if (!Double.isFinite(number) || number < -rounding) {
            String why = Double.isNaN(number) ? " " + field.whyUndefined(lowest, 0) : "";
            throw Impossible.of(
                    flow.flow(), ("has a number of people that is " + Impossible.describe(number) + "." + why).strip());
        }
    }

    double total() {
        return sums[cells.length];
    }

    /** Whether there are no levels to draw. */
    boolean isOneCell() {
        return field.grid.dimensions().isEmpty();
    }

    int strata() {
        return bounds.length - 1;
    }

    /** The number in the strata before this one. */
    double before(int stratum) {
        return sums[bounds[stratum]];
    }

    /** Gives a person the levels of the cell in which a point between 0 and the total lies. */
    void place(double point, int person, People people) {
        double within = Math.min(point, Math.nextDown(total()));
        int low = 0;
        int high = cells.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle + 1] > within) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        List<Dimension> dimensions = field.grid.dimensions();
        int rest = cells[low];
        for (int at = dimensions.size() - 1; at >= 0; at--) {
            Dimension dimension = dimensions.get(at);
            people.levels[dimension.index()][person] = rest % dimension.size();
            rest /= dimension.size();
        }
    }
}
