package org.spillover.core.engine.cohort;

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
import org.spillover.core.trace.TraceLayout;

/**
 * What runs along a {@link PeopleRow}. Loops are fast only when they are long, so a model with long strata, such as single
 * years of age, lays those along its rows and runs one at a time. A small model lays the runs of a batch there, one
 * to a lane. The choice depends on the model alone, so every worker adds in the same order.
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
    private static final int MOST_LANES = 128;
    /** Lanes are cut back so that a batch's people stay in the processor's cache, and its traces small. */
    private static final int BATCH_CELLS = 1 << 16;

    private static final int BATCH_TRACE_NUMBERS = 1 << 20;

    private final int dimensions;
    private final List<Dimension> along;
    private final CellIndex grid;
    private final int capacity;
    private final Lanes lanes;

    private Columns(int dimensions, List<Dimension> along, int runs) {
        this.dimensions = dimensions;
        this.along = List.copyOf(along);
        this.grid = new CellIndex(along);
        this.capacity = along.isEmpty() ? runs : grid.size();
        this.lanes = along.isEmpty() ? Lanes.of(runs) : Lanes.none();
    }

    static Columns of(Model model, CohortProgram program, TraceLayout layout) {
        int cells = model.states().stream().mapToInt(Columns::cells).sum();
        long traced = (layout.cycles() + 1L) * layout.width();
        long lanes = Math.min(MOST_LANES, Math.min(BATCH_CELLS / cells, BATCH_TRACE_NUMBERS / traced));
        return new Columns(model.dimensions().size(), longStrata(model, program), (int) Math.max(1, lanes));
    }

    private static int cells(State state) {
        return state.dimensions().stream().mapToInt(d -> state.levels(d).size()).reduce(1, Math::multiplyExact);
    }

    /** One long stratum, or else several that nobody moves along. The payer stays outside, as all is totalled by it. */
    private static List<Dimension> longStrata(Model model, CohortProgram program) {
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

    boolean areLanes() {
        return along.isEmpty();
    }

    List<Dimension> along() {
        return along;
    }

    int capacity() {
        return capacity;
    }

    /** Less than the capacity when a batch leaves lanes empty. */
    int inUse() {
        return areLanes() ? lanes.inUse() : capacity;
    }

    Lanes lanes() {
        return lanes;
    }

    int laneOf(int column) {
        return areLanes() ? column : 0;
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
        int[] offsets = new int[shared.isEmpty() ? 0 : capacity];
        for (Dimension dimension : shared) {
            for (int column = 0; column < capacity; column++) {
                offsets[column] += levelAt(column, dimension) * cells.stride(dimension);
            }
        }
        return offsets;
    }
}
