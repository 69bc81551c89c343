package org.spillover.core.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.CohortProgram;

/**
 * What runs along a {@link PeopleRow}. Loops are fast only when they are long, so a row has a column for each level of
 * the model's long strata, such as single years of age, and within each column a lane for each run of the batch. A
 * small model has one column and many lanes. A <em>spot</em> is one lane of one column.
 *
 * <p>A row is addressed by an array with an element for each of the model's dimensions: a level, {@link #ALONG} or
 * {@link #ABSENT}.
 */
final class Columns {
    /** The people have no such dimension. */
    static final int ABSENT = CellIndex.ABSENT;
    /** The dimension runs along the row. */
    static final int ALONG = -2;

    private static final int SHORTEST_ROW = 16;
    private static final int LONG_ENOUGH = 64;
    /** In doubles, as is an array's header. */
    private static final int CACHE_LINE = 8;

    private static final int HEADER = 2;

    private final int dimensions;
    private final List<Dimension> along;
    private final CellIndex grid;
    private final Lanes lanes;
    private final List<double[]> rows = new ArrayList<>();

    /** @param along the result of {@link #longStrata} */
    Columns(Model model, List<Dimension> along, Lanes lanes) {
        this.dimensions = model.dimensions().size();
        this.along = List.copyOf(along);
        this.grid = new CellIndex(along);
        this.lanes = lanes;
    }

    /** One long stratum, or else several that nobody moves along. The payer stays outside, as all is totalled by it. */
    static List<Dimension> longStrata(Model model, CohortProgram program) {
        List<Dimension> strata = model.compartments().strata().stream()
                .filter(stratum -> model.payer().filter(stratum::equals).isEmpty())
                .sorted(Comparator.comparingInt(Dimension::size).reversed())
                .toList();
        if (!strata.isEmpty() && strata.get(0).size() >= SHORTEST_ROW && changes(program, strata.get(0))) {
            return strata.subList(0, 1);
        }
        List<Dimension> chosen = new ArrayList<>();
        int width = 1;
        for (Dimension stratum : strata) {
            if (width < LONG_ENOUGH && !changes(program, stratum)) {
                chosen.add(stratum);
                width *= stratum.size();
            }
        }
        return width >= SHORTEST_ROW ? chosen : List.of();
    }

    private static boolean changes(CohortProgram program, Dimension dimension) {
        return program.transitions().anyMatch(flow -> flow.from().isPresent() && sets(flow, dimension));
    }

    static boolean sets(Transition flow, Dimension dimension) {
        Term value = flow.destination().get(dimension);
        return value != null && !value.form().equals(new Term.Level(dimension));
    }

    boolean isSingle() {
        return along.isEmpty();
    }

    List<Dimension> along() {
        return along;
    }

    int count() {
        return grid.size();
    }

    Lanes lanes() {
        return lanes;
    }

    /** The spots of a row in the current batch. */
    int spots() {
        return count() * lanes.inUse();
    }

    /**
     * Room for the spots of any batch, and for the empty columns that {@link Loops#sum} reads beyond them.
     *
     * <p>With its header, each array fills whole cache lines, and a collector that finds them all in one list copies them
     * end to end. So they come to start alike within a line, which makes a run a twentieth quicker.
     */
    double[] newRow() {
        int columns = isSingle() ? 1 : (count() + Loops.SUMMED_COLUMNS - 1) & -Loops.SUMMED_COLUMNS;
        int lines = (columns * lanes.capacity() + HEADER + CACHE_LINE - 1) / CACHE_LINE;
        double[] row = new double[lines * CACHE_LINE - HEADER];
        rows.add(row);
        return row;
    }

    int columnOf(int spot) {
        return spot / lanes.inUse();
    }

    int laneOf(int spot) {
        return spot % lanes.inUse();
    }

    int levelAt(int column, Dimension dimension) {
        return grid.levelAt(column, dimension);
    }

    int stride(Dimension dimension) {
        return grid.stride(dimension);
    }

    /** The address that has no dimension at all. */
    int[] nowhere() {
        int[] address = new int[dimensions];
        Arrays.fill(address, ABSENT);
        return address;
    }

    /** The addresses of a state's rows. */
    List<int[]> addresses(State state) {
        return addresses(nowhere(), state.dimensions(), state);
    }

    /** Every address that adds some dimensions to {@code base}, at the levels that a state allows. */
    List<int[]> addresses(int[] base, List<Dimension> added, State within) {
        List<int[]> addresses = List.of(base);
        for (Dimension dimension : added) {
            addresses = extend(addresses, dimension, within.levels(dimension));
        }
        return addresses;
    }

    List<int[]> addresses(List<Dimension> all) {
        List<int[]> addresses = List.of(nowhere());
        for (Dimension dimension : all) {
            addresses = extend(
                    addresses,
                    dimension,
                    IntStream.range(0, dimension.size()).boxed().toList());
        }
        return addresses;
    }

    private List<int[]> extend(List<int[]> addresses, Dimension dimension, List<Integer> levels) {
        List<int[]> longer = new ArrayList<>();
        for (int[] address : addresses) {
            for (int level : along.contains(dimension) ? List.of(ALONG) : levels) {
                longer.add(with(address, dimension, level));
            }
        }
        return longer;
    }

    static int[] with(int[] address, Dimension dimension, int level) {
        int[] changed = address.clone();
        changed[dimension.index()] = level;
        return changed;
    }

    /** For each column, how far its cell of a grid lies from the first column's. Empty if all share one cell. */
    int[] offsets(CellIndex cells, List<Dimension> varying) {
        List<Dimension> shared = along.stream()
                .filter(d -> varying.contains(d) && cells.stride(d) > 0)
                .toList();
        int[] offsets = new int[shared.isEmpty() ? 0 : count()];
        for (Dimension dimension : shared) {
            for (int column = 0; column < count(); column++) {
                offsets[column] += levelAt(column, dimension) * cells.stride(dimension);
            }
        }
        return offsets;
    }
}
