package org.spillover.core.engine.rows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;

/** All the rows of a model, by state. */
final class Population {
    private final Columns columns;
    private final List<Dimension> dimensions;
    private final List<List<PeopleRow>> rows = new ArrayList<>();
    private final List<PeopleRow> units = new ArrayList<>();
    private final List<CellIndex> grids = new ArrayList<>();
    private final List<@Nullable PeopleRow[]> byCell = new ArrayList<>();

    Population(Model model, List<State> states, Columns columns) {
        this.columns = columns;
        this.dimensions = model.dimensions();
        for (State state : states) {
            CellIndex grid = new CellIndex(state.dimensions().stream()
                    .filter(d -> !columns.along().contains(d))
                    .toList());
            List<PeopleRow> own = columns.addresses(state).stream()
                    .map(address -> row(state.name(), address))
                    .toList();
            @Nullable PeopleRow[] cells = new PeopleRow[grid.size()];
            own.forEach(row -> cells[grid.cellAt(row.address)] = row);
            rows.add(own);
            grids.add(grid);
            byCell.add(cells);
        }
    }

    List<PeopleRow> rows(State state) {
        return rows.get(state.index());
    }

    /** Numbers a state's rows. */
    CellIndex grid(State state) {
        return grids.get(state.index());
    }

    /** Null at levels that the state does not have. */
    @Nullable
    PeopleRow row(State state, int cell) {
        return byCell.get(state.index())[cell];
    }

    /**
     * Rows that are no part of the population, with one person in each cell that their addresses tell apart.
     * Multiplied by a number of entrants or a lump sum, they give that number.
     */
    List<PeopleRow> units(String name, List<int[]> addresses) {
        List<PeopleRow> made =
                addresses.stream().map(address -> row(name, address)).toList();
        made.forEach(this::fillUnit);
        units.addAll(made);
        return made;
    }

    /** Takes up another number of lanes. */
    void useLanes() {
        units.forEach(this::fillUnit);
    }

    private void fillUnit(PeopleRow unit) {
        unit.clear();
        List<Dimension> lacking = new ArrayList<>(columns.along());
        lacking.removeIf(dimension -> unit.address[dimension.index()] == Columns.ALONG);
        for (int spot = 0; spot < columns.spots(); spot++) {
            boolean first = true;
            for (Dimension dimension : lacking) {
                first &= columns.levelAt(columns.columnOf(spot), dimension) == 0;
            }
            if (first) {
                unit.add(spot, 1);
            }
        }
    }

    private PeopleRow row(String name, int[] address) {
        return new PeopleRow(columns, address, spot -> describe(name, address, columns.columnOf(spot)));
    }

    private String describe(String name, int[] address, int column) {
        String levels = dimensions.stream()
                .filter(d -> address[d.index()] != Columns.ABSENT)
                .map(d -> d + " "
                        + d.levels()
                                .get(
                                        address[d.index()] == Columns.ALONG
                                                ? columns.levelAt(column, d)
                                                : address[d.index()]))
                .collect(joining(", "));
        return levels.isEmpty() ? name : name + " (" + levels + ")";
    }

    List<PeopleRow.Kept> firstLane() {
        return rows.stream().flatMap(List::stream).map(PeopleRow::firstLane).toList();
    }

    void become(List<PeopleRow.Kept> kept) {
        Iterator<PeopleRow.Kept> next = kept.iterator();
        rows.forEach(state -> state.forEach(row -> row.become(next.next())));
    }

    void clear() {
        rows.forEach(state -> state.forEach(PeopleRow::clear));
    }
}
