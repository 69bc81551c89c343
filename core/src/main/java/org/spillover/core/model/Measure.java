package org.spillover.core.model;

import java.util.Optional;

/**
 * Something that a model totals.
 *
 * @param index its position among the model's measures
 * @param better empty if the file does not say
 * @param formula present for the two formula kinds
 */
public record Measure(
        int index,
        String name,
        String label,
        String unit,
        Kind kind,
        Optional<Better> better,
        Optional<MeasureFormula> formula) {
    public enum Kind {
        /** Summed at the discount rate for costs, and part of the total cost. */
        COST,
        /** Summed at the discount rate for health. */
        HEALTH,
        /** Summed without discounting. */
        COUNT,
        /** A level at one time, which is never summed over cycles. */
        STOCK,
        /** Worked out from other totals. */
        FORMULA,
        /** Worked out from each year's undiscounted values, then summed. */
        FORMULA_BY_YEAR
    }
}
