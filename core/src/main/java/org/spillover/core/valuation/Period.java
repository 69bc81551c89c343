package org.spillover.core.valuation;

import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.model.Timeline;

/**
 * The time that one figure covers. A cycle that it covers in part counts in proportion.
 *
 * @param from a {@linkplain Timeline position}; -1 to take in what happens before cycle 1
 * @param year where the period ends, in years from the start of the report
 */
public record Period(double from, double to, double year, boolean discounted) {

    public static Period upTo(double horizon, Timeline timeline) {
        return new Period(opening(timeline), timeline.position(horizon), horizon, true);
    }

    /** Each year of the report, undiscounted. */
    public static List<Period> years(Timeline timeline) {
        return IntStream.rangeClosed(1, timeline.lastYear(timeline.years()))
                .mapToObj(year -> new Period(
                        year == 1 ? opening(timeline) : timeline.position(year - 1),
                        timeline.position(year),
                        year,
                        false))
                .toList();
    }

    private static double opening(Timeline timeline) {
        double runIn = timeline.position(0);
        return runIn == 0 ? -1 : runIn;
    }

    public int firstCycle() {
        return (int) Math.floor(from) + 1;
    }

    public int lastCycle() {
        return (int) Math.ceil(to);
    }

    /** How much of a cycle, from its first to its last, it covers. */
    public double shareOf(int cycle) {
        return Math.min(to, cycle) - Math.max(from, cycle - 1);
    }

    Period discountedFrom(double position) {
        return new Period(position, to, year, true);
    }
}
