package org.spillover.core.model;

import java.util.List;
import java.util.OptionalDouble;
import org.spillover.core.financing.Financing;

/**
 * How runs are valued. All but {@code by} can change without running anything again.
 *
 * @param horizons in years, ascending
 * @param by the breakdown beyond the payer
 */
public record Report(
        List<Double> horizons,
        Discount costs,
        Discount health,
        OptionalDouble qalyValue,
        List<Dimension> by,
        Financing financing) {
    public Report {
        horizons = horizons.stream().distinct().sorted().toList();
        by = List.copyOf(by);
    }

    public Report withHorizons(List<Double> others) {
        return new Report(others, costs, health, qalyValue, by, financing);
    }

    public Report discounted(Discount ofCosts, Discount ofHealth) {
        return new Report(horizons, ofCosts, ofHealth, qalyValue, by, financing);
    }

    public Report withQalyValue(OptionalDouble other) {
        return new Report(horizons, costs, health, other, by, financing);
    }

    public Report financed(Financing other) {
        return new Report(horizons, costs, health, qalyValue, by, other);
    }
}
