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

    public Report withHorizons(List<Double> others) {
        return new Report(others, costs, health, qalyValue, by);
    }

    public Report discounted(Discount ofCosts, Discount ofHealth) {
        return new Report(horizons, ofCosts, ofHealth, qalyValue, by);
    }

    public Report withQalyValue(OptionalDouble other) {
        return new Report(horizons, costs, health, other, by);
    }
}
