package org.spillover.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.table.Table;

/** A table's row in the making, in the order of its {@link Header}. */
final class Row {
    private final List<@Nullable Object> cells = new ArrayList<>(16);
    private final List<Double> intervals = new ArrayList<>();
    private final boolean withIntervals;

    /** For a table without intervals. */
    Row() {
        this(false);
    }

    Row(boolean withIntervals) {
        this.withIntervals = withIntervals;
    }

    /** Another row that begins as this one does. */
    Row copy() {
        Row copy = new Row(withIntervals).addAll(cells);
        copy.intervals.addAll(intervals);
        return copy;
    }

    Row add(@Nullable Object... values) {
        Collections.addAll(cells, values);
        return this;
    }

    Row addAll(List<? extends @Nullable Object> values) {
        cells.addAll(values);
        return this;
    }

    Row estimates(Estimate... estimates) {
        for (Estimate estimate : estimates) {
            cells.add(estimate.mean());
            if (withIntervals) {
                intervals.add(estimate.low());
                intervals.add(estimate.high());
            }
        }
        return this;
    }

    void to(Table.Rows rows) {
        cells.addAll(intervals);
        rows.add(cells.toArray());
    }
}
