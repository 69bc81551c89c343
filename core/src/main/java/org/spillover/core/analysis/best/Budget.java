package org.spillover.core.analysis.best;

import java.util.List;
import java.util.OptionalDouble;
import org.spillover.core.input.Numbers;
import org.spillover.core.model.Timeline;
import org.spillover.core.valuation.Period;

/**
 * The most that a payer may spend beyond what it spends in the baseline.
 *
 * @param perYear whether it holds in each year, undiscounted, or for the discounted total
 * @param horizon empty for the longest of the report
 */
record Budget(String payer, boolean perYear, double amount, OptionalDouble horizon) {

    /** Such as {@code medicaid_per_year} or {@code private_total_10}. */
    String name() {
        return payer + "_" + kind() + (horizon.isPresent() ? "_" + Numbers.format(horizon.getAsDouble()) : "");
    }

    String kind() {
        return perYear ? "per_year" : "total";
    }

    /** The periods that must each keep within it. */
    List<Period> periods(double longest, Timeline timeline) {
        Period whole = Period.upTo(horizon.orElse(longest), timeline);
        if (!perYear) {
            return List.of(whole);
        }
        return Period.years(timeline).stream()
                .limit(timeline.lastYear(whole.year()))
                .map(year -> new Period(year.from(), Math.min(year.to(), whole.to()), year.year(), false))
                .toList();
    }
}
