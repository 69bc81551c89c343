package org.spillover.core.engine.cohort;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

    Population(Model model, Columns columns) {
        this.columns = columns;
        this.dimensions = model.dimensions();
        for (State state : model.states()) {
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
        int[] any = addresses.get(0);
        int[] cells = IntStream.range(0, columns.capacity())
                .filter(column -> columns.along().stream()
                        .allMatch(d -> any[d.index()] == Columns.ALONG || columns.levelAt(column, d) == 0))
                .toArray();
        List<PeopleRow> made =
                addresses.stream().map(address -> row(name, address)).toList();
        for (PeopleRow unit : made) {
            for (int column : cells) {
                unit.add(column, 1);
            }
        }
        units.addAll(made);
        return made;
    }

    /** Keeps people out of the lanes that the batch leaves empty. */
    void useLanes() {
        for (PeopleRow unit : units) {
            unit.clear();
            IntStream.range(0, columns.inUse()).forEach(lane -> unit.add(lane, 1));
        }
    }

    private PeopleRow row(String name, int[] address) {
        return new PeopleRow(columns.capacity(), address, column -> describe(name, address, column));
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

    void clear() {
        rows.forEach(state -> state.forEach(PeopleRow::clear));
    }
}
