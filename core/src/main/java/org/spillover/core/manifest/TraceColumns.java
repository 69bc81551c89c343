package org.spillover.core.manifest;

import java.util.List;
import org.spillover.core.trace.TraceLayout;

/**
 * The columns of each cycle of a stored trace: people by state and payer, then amounts by series and the axes.
 *
 * @param cycles the last cycle; a trace begins with cycle 0
 * @param axes the payer, then the breakdown
 */
public record TraceColumns(int cycles, List<String> states, List<Amounts> series, List<Levels> axes) {
    /** The part of a measure that is dated {@code offset} cycles into each cycle. */
    public record Amounts(String measure, double offset) {}

    static TraceColumns of(TraceLayout layout) {
        return new TraceColumns(
                layout.cycles(),
                layout.states(),
                layout.series().stream()
                        .map(series -> new Amounts(series.measure().name(), series.offset()))
                        .toList(),
                Levels.of(layout.axes()));
    }

    /** The count of numbers in one cycle. */
    public int width() {
        return Math.toIntExact(people() + series.size() * Levels.combinations(axes));
    }

    /** The count of numbers in one run. */
    public long size() {
        return (cycles + 1L) * width();
    }

    /** What a column holds, as a value that is equal wherever the column stands. */
    List<Object> meaning(int column) {
        List<String> payers = axes.get(0).levels();
        if (column < people()) {
            return List.of(states.get(column / payers.size()), payers.get(column % payers.size()));
        }
        int slots = (int) Levels.combinations(axes);
        return List.of(series.get((column - people()) / slots), Levels.at(axes, (column - people()) % slots));
    }

    private int people() {
        return states.size() * axes.get(0).levels().size();
    }
}
