package org.spillover.core.valuation;

import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.model.Timeline;

/**
 * The cycles that one figure covers, both ends included. There are none in a year that a long cycle passes over.
 *
 * @param year where the period ends, in years from the start of the report
 */
public record Period(int firstCycle, int lastCycle, double year, boolean discounted) {

    public static Period upTo(double horizon, Timeline timeline) {
        int first = timeline.runInCycles() == 0 ? 0 : timeline.runInCycles() + 1;
        return new Period(first, timeline.lastCycle(horizon), horizon, true);
    }

    /** Each year of the report, undiscounted. */
    public static List<Period> years(Timeline timeline) {
        int years = (int) Math.ceil(timeline.years());
        int[] ends = new int[years + 1];
        ends[0] = -1;
        for (int cycle = 0; cycle <= timeline.cycles(); cycle++) {
            ends[Math.max(0, timeline.reportYear(cycle))] = cycle;
        }
        for (int year = 1; year <= years; year++) {
            ends[year] = Math.max(ends[year], ends[year - 1]);
        }
        return IntStream.rangeClosed(1, years)
                .mapToObj(year -> new Period(ends[year - 1] + 1, ends[year], year, false))
                .toList();
    }

    Period discountedFrom(int cycle) {
        return new Period(cycle, lastCycle, year, true);
    }
}
