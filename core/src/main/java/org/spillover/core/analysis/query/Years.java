package org.spillover.core.analysis.query;

import java.util.List;
import java.util.OptionalInt;

/** The columns that name a year in every table over time. */
public final class Years {
    public static final List<String> COLUMNS = List.of("year", "calendar_year");

    private Years() {}

    /** @param period the reported year, counted from 0 */
    public static TableRow addTo(TableRow row, Query query, int period) {
        OptionalInt calendar = query.study().model().timeline().calendarYear(period + 1);
        return row.add(period + 1, calendar.isPresent() ? calendar.getAsInt() : null);
    }
}
