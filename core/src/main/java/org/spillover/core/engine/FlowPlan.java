package org.spillover.core.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Program.Movement;
import org.spillover.core.model.Program.Transition;
import org.spillover.core.model.Term;
import org.spillover.core.trace.TraceLayout;

/**
 * What can be told of one flow before any run, row by row. An address here is a source row's, with a level of each
 * dimension that the flow spreads people over.
 */
final class FlowPlan {
    private record Fate(Move.Way way, List<Tally> tallies) {}

    final Transition flow;
    final Factors amounts;

    private final PhaseBuilder memory;
    private final Columns columns;
    private final Movement movement;
    private final List<Scatter.Coordinate> coordinates = new ArrayList<>();
    private final List<Factors> fixedConditions;
    private final List<PhaseBuilder.Earner> earners;
    private final Fault.Culprit culprit;
    private final boolean keepsColumns;
    private final boolean rowIsFixed;
    private final Map<Fate, Move> moves = new HashMap<>();
    private final Map<Integer, Integer> advancesBelow = new HashMap<>();

    FlowPlan(Transition flow, Movement movement, PhaseBuilder memory) {
        Fields fields = memory.fields();
        this.flow = flow;
        this.memory = memory;
        this.columns = memory.columns();
        this.movement = movement;
        this.amounts = fields.factors(flow.amount(), entering() ? Factors.Range.PEOPLE : Factors.Range.PROBABILITY);
        this.fixedConditions = Stream.of(flow.possible(), flow.amount())
                .filter(term -> term.moment() == Term.FIXED)
                .map(term -> fields.factors(term, Factors.Range.FINITE))
                .toList();
        this.earners = flow.earnings().stream().map(memory::earner).toList();
        this.culprit =
                Fault.Culprit.flow(flow.flow(), movement, entering() ? " has the number" : " has the probability");
        Grid rows = memory.population().grid(flow.to());
        for (Dimension dimension : flow.to().dimensions()) {
            Field value = fields.of(destination(dimension));
            coordinates.add(new Scatter.Coordinate(
                    dimension,
                    value,
                    columns.offsets(value.grid, value.grid.dimensions()),
                    rows.stride(dimension),
                    columns.stride(dimension)));
        }
        this.keepsColumns = columns.along().stream().noneMatch(dimension -> Columns.sets(flow, dimension));
        this.rowIsFixed = coordinates.stream()
                .allMatch(each -> each.rowStride() == 0 || (isFixed(each.dimension()) && each.offsets().length == 0));
    }

    private Term destination(Dimension dimension) {
        return Objects.requireNonNull(flow.destination().get(dimension));
    }

    private boolean isFixed(Dimension dimension) {
        return destination(dimension).moment() == Term.FIXED;
    }

    boolean entering() {
        return flow.from().isEmpty();
    }

    List<Row> sources() {
        return flow.from()
                .map(memory.population()::rows)
                .orElseGet(() -> memory.population()
                        .units("entrants", columns.addresses(columns.nowhere(), flow.spread(), flow.to())));
    }

    /** The addresses at which people may leave a row in some run. */
    List<int[]> addresses(Row source) {
        List<int[]> addresses = new ArrayList<>(
                entering() ? List.of(source.address) : columns.addresses(source.address, flow.spread(), flow.to()));
        for (Factors condition : fixedConditions) {
            addresses.removeIf(address -> condition.at(address).isNothing());
        }
        return addresses;
    }

    /** The one row that everybody reaches, if there is one. */
    @Nullable
    Row target(int[] address) {
        int cell = 0;
        for (Scatter.Coordinate coordinate : coordinates) {
            if (coordinate.rowStride() > 0) {
                int level = rowIsFixed ? coordinate.level(address, 0) : -1;
                if (level < 0) {
                    return null;
                }
                cell += level * coordinate.rowStride();
            }
        }
        return memory.population().row(flow.to(), cell);
    }

    boolean keepsColumns() {
        return keepsColumns;
    }

    /** For people who stay in their row: see {@link Departures.Departure}. */
    int advancesBelow(int[] address) {
        if (columns.along().size() != 1
                || !earners.isEmpty()
                || !isFixed(columns.along().get(0))) {
            return 0;
        }
        int size = columns.capacity();
        Scatter.Coordinate next =
                coordinates.get(flow.to().dimensions().indexOf(columns.along().get(0)));
        return advancesBelow.computeIfAbsent(
                next.start(address),
                any -> IntStream.range(0, size)
                        .filter(column -> next.level(address, column) != Math.min(column + 1, size - 1))
                        .findFirst()
                        .orElse(size));
    }

    Scatter scatter(Waiting waiting) {
        return new Scatter(
                coordinates,
                columns.areLanes(),
                waiting,
                waiting.at(flow.to()),
                Fault.Culprit.flow(flow.flow(), movement, ""));
    }

    Move move(int[] address, Move.Way way, Move.Bench bench) {
        int[] earning = entering() ? entrant(address) : address;
        List<Tally> tallies = new ArrayList<>();
        earners.forEach(earner -> tallies.add(earner.at(earning)));
        return moves.computeIfAbsent(new Fate(way, tallies), any -> new Move(way, Tallies.of(tallies), culprit, bench));
    }

    /** Entrants earn at the levels that they are given. */
    private int[] entrant(int[] address) {
        int[] given = address.clone();
        for (Scatter.Coordinate coordinate : coordinates) {
            int index = coordinate.dimension().index();
            if (address[index] == Columns.ABSENT && TraceLayout.knows(flow, coordinate.dimension())) {
                given[index] = Math.max(coordinate.level(address, 0), Columns.ABSENT);
            }
        }
        return given;
    }
}
