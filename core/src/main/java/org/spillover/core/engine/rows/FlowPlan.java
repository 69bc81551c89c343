package org.spillover.core.engine.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.CompiledStep;

/**
 * What can be told of one flow before any run, row by row. An address here is a source row's, with a level of each
 * dimension that the flow spreads people over.
 */
final class FlowPlan {
    final Transition flow;
    final Factors amounts;
    final List<Earner> earners;
    final Fault.Culprit culprit;

    private final StepBuilder memory;
    private final Columns columns;
    private final CompiledStep step;
    private final List<Scatter.Coordinate> coordinates = new ArrayList<>();
    private final List<Factors> fixedConditions;
    private final boolean keepsColumns;
    private final boolean rowIsFixed;
    private final Map<List<Tally>, Tallies> earnings = new HashMap<>();
    private final Map<Integer, Integer> advancesBelow = new HashMap<>();

    FlowPlan(Transition flow, CompiledStep step, StepBuilder memory) {
        Fields fields = memory.fields();
        this.flow = flow;
        this.memory = memory;
        this.columns = memory.columns();
        this.step = step;
        this.amounts =
                memory.factors().of(flow.amount(), entering() ? Factors.Range.PEOPLE : Factors.Range.PROBABILITY);
        this.fixedConditions = Stream.of(flow.where(), flow.amount())
                .filter(term -> term.moment() == Term.FIXED)
                .map(term -> memory.factors().of(term, Factors.Range.FINITE))
                .toList();
        this.earners = flow.earnings().stream().map(memory::earner).toList();
        this.culprit = Fault.Culprit.flow(flow.flow(), step, entering() ? " has the number" : " has the probability");
        CellIndex rows = memory.population().grid(flow.to());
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

    List<PeopleRow> sources() {
        return flow.from()
                .map(memory.population()::rows)
                .orElseGet(() -> memory.population()
                        .units("entrants", columns.addresses(columns.nowhere(), flow.spread(), flow.to())));
    }

    /** The addresses at which people may leave a row in some run. */
    List<int[]> addresses(PeopleRow source) {
        List<int[]> addresses = new ArrayList<>(
                entering() ? List.of(source.address) : columns.addresses(source.address, flow.spread(), flow.to()));
        for (Factors condition : fixedConditions) {
            addresses.removeIf(address -> condition.at(address).isNothing());
        }
        return addresses;
    }

    /** The one row that everybody reaches, if there is one. */
    @Nullable
    PeopleRow target(int[] address) {
        int cell = 0;
        for (Scatter.Coordinate coordinate : coordinates) {
            if (coordinate.rowStride() > 0) {
                int level = rowIsFixed ? coordinate.level(coordinate.start(address), 0, 0) : -1;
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

    /** For people who stay in their row: see {@link Departure}. */
    int advancesBelow(int[] address) {
        if (columns.along().size() != 1
                || !earners.isEmpty()
                || !isFixed(columns.along().get(0))) {
            return 0;
        }
        int size = columns.count();
        Scatter.Coordinate next =
                coordinates.get(flow.to().dimensions().indexOf(columns.along().get(0)));
        return advancesBelow.computeIfAbsent(
                next.start(address),
                start -> IntStream.range(0, size)
                        .filter(column -> next.level(start, column, 0) != Math.min(column + 1, size - 1))
                        .findFirst()
                        .orElse(size));
    }

    Scatter.Destinations destinations(HeldArrivals held) {
        return new Scatter.Destinations(
                coordinates.toArray(Scatter.Coordinate[]::new),
                columns,
                held,
                held.at(flow.to()),
                Fault.Culprit.flow(flow.flow(), step, ""));
    }

    /** Addresses at which people earn alike get the same object. */
    Tallies earnings(int[] address) {
        if (earners.isEmpty()) {
            return Tallies.NONE;
        }
        int[] earning = entering() ? entrant(address) : address;
        return earnings.computeIfAbsent(
                earners.stream()
                        .map(earner -> memory.ledger().tally(earner, earning))
                        .toList(),
                Tallies::new);
    }

    /** Entrants earn at the levels that they are given. */
    private int[] entrant(int[] address) {
        int[] given = address.clone();
        for (Scatter.Coordinate coordinate : coordinates) {
            int index = coordinate.dimension().index();
            if (address[index] == Columns.ABSENT && flow.knows(coordinate.dimension())) {
                given[index] = Math.max(coordinate.level(coordinate.start(address), 0, 0), Columns.ABSENT);
            }
        }
        return given;
    }
}
