package org.spillover.core.analysis;

import java.util.List;
import java.util.OptionalInt;
import org.spillover.core.model.Timeline;

/** The columns that name a year in every table over time. */
final class Years {
    static final List<String> COLUMNS = List.of("year", "calendar_year");

    private Years() {}

    /** @param period the reported year, counted from 0 */
    static Row addTo(Row row, Query query, int period) {
        Timeline timeline = query.study().model().timeline();
        OptionalInt start = timeline.startYear();
        // The start year is that of cycle 1, which a run-in puts before the first reported year.
        int runIn = (int) Math.floor(timeline.runInCycles() * timeline.cycleYears() + 1e-9);
        return row.add(period + 1, start.isPresent() ? start.getAsInt() + runIn + period : null);
    }
}
