package org.spillover.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Program.Transition;
import org.spillover.core.model.Term;

/**
 * Where one flow takes the people of one row, as far as can be told before any run.
 *
 * @param address the source's, with a level of each dimension that the flow spreads people over
 * @param row the one row that they all reach, if there is one
 */
record Route(Transition flow, int[] address, List<Scatter.Coordinate> coordinates, Optional<Row> row) {

    static Route of(Transition flow, int[] address, Fields fields, Population population, Columns columns) {
        Grid rows = population.grid(flow.to());
        List<Scatter.Coordinate> coordinates = new ArrayList<>();
        int cell = 0;
        boolean known = true;
        for (Dimension dimension : flow.to().dimensions()) {
            Term term = Objects.requireNonNull(flow.destination().get(dimension));
            Field value = fields.of(term);
            Scatter.Coordinate coordinate = new Scatter.Coordinate(
                    dimension,
                    value,
                    value.grid.cellAt(address),
                    fields.offsets(value),
                    rows.stride(dimension),
                    columns.stride(dimension));
            coordinates.add(coordinate);
            if (coordinate.rowStride() > 0) {
                int level = term.moment() == Term.FIXED && coordinate.offsets().length == 0
                        ? dimension.levelOf(coordinate.at(0))
                        : -1;
                known &= level >= 0;
                cell += level * coordinate.rowStride();
            }
        }
        return new Route(
                flow,
                address,
                coordinates,
                known ? Optional.ofNullable(population.row(flow.to(), cell)) : Optional.empty());
    }

    boolean keepsColumns(Columns columns) {
        return columns.along().stream().noneMatch(dimension -> Columns.sets(flow, dimension));
    }

    /** See {@link Departures.Departure}. */
    int advancesBelow(Row source, Columns columns) {
        if (columns.along().size() != 1 || !flow.earnings().isEmpty() || !row.equals(Optional.of(source))) {
            return 0;
        }
        Dimension dimension = columns.along().get(0);
        if (Objects.requireNonNull(flow.destination().get(dimension)).moment() != Term.FIXED) {
            return 0;
        }
        Scatter.Coordinate next = coordinates.get(flow.to().dimensions().indexOf(dimension));
        return IntStream.range(0, dimension.size())
                .filter(column -> dimension.levelOf(next.at(column)) != Math.min(column + 1, dimension.size() - 1))
                .findFirst()
                .orElse(dimension.size());
    }
}
