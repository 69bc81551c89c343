package org.spillover.core.analysis;

import java.util.List;
import java.util.OptionalInt;

/** The columns that name a year in every table over time. */
final class Years {
    static final List<String> COLUMNS = List.of("year", "calendar_year");

    private Years() {}

    /** @param period the reported year, counted from 0 */
    static Row addTo(Row row, Query query, int period) {
        OptionalInt calendar = query.study().model().timeline().calendarYear(period + 1);
        return row.add(period + 1, calendar.isPresent() ? calendar.getAsInt() : null);
    }
}
