package org.spillover.core.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How runs are valued. All but {@code by} can change without running anything again.
 *
 * @param horizons in years, ascending
 * @param by the breakdown beyond the payer
 */
public record Report(
        List<Double> horizons, Discount costs, Discount health, OptionalDouble qalyValue, List<Dimension> by) {
    public Report {
        horizons = horizons.stream().distinct().sorted().toList();
        by = List.copyOf(by);
    }
}
