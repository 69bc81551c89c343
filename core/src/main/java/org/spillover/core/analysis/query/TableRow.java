package org.spillover.core.analysis.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.statistics.Estimate;
import org.spillover.core.table.Table;

/** A table's row in the making, in the order of its {@link Header}. */
public final class TableRow {
    private final List<@Nullable Object> cells = new ArrayList<>(16);
    private final List<Double> intervals = new ArrayList<>();
    private final boolean withIntervals;

    /** For a table without intervals. */
    public TableRow() {
        this(false);
    }

    public TableRow(boolean withIntervals) {
        this.withIntervals = withIntervals;
    }

    /** Another row that begins as this one does. */
    public TableRow copy() {
        TableRow copy = new TableRow(withIntervals).addAll(cells);
        copy.intervals.addAll(intervals);
        return copy;
    }

    public TableRow add(@Nullable Object... values) {
        Collections.addAll(cells, values);
        return this;
    }

    public TableRow addAll(List<? extends @Nullable Object> values) {
        cells.addAll(values);
        return this;
    }

    public TableRow estimates(Estimate... estimates) {
        for (Estimate estimate : estimates) {
            cells.add(estimate.mean());
            if (withIntervals) {
                intervals.add(estimate.low());
                intervals.add(estimate.high());
            }
        }
        return this;
    }

    /** Under {@link Header#last}. */
    public TableRow last(List<Double> values) {
        intervals.addAll(values);
        return this;
    }

    public void to(Table.Rows rows) {
        cells.addAll(intervals);
        rows.add(cells.toArray());
    }
}
