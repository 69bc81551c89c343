package org.spillover.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.spillover.core.input.Place;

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

    /**
     * An amount of a measure for each person.
     *
     * @param offset how far into the cycle it is dated, in cycles
     * @param deferred whether it belongs to the cycle after the one in which it is earned
     * @param payer whose it is, if not the payer that the person has
     */
    public record Earning(
            Measure measure, double offset, boolean deferred, Term amount, OptionalInt payer, Place place) {
        public Earning(Measure measure, double offset, Term amount, Place place) {
            this(measure, offset, false, amount, OptionalInt.empty(), place);
        }

        public Earning of(Term other) {
            return new Earning(measure, offset, deferred, other, payer, place);
        }

        public Earning paidBy(int level) {
            return new Earning(measure, offset, deferred, amount, OptionalInt.of(level), place);
        }
    }

    /**
     * What the people in a state earn when they are counted; without a state, a lump sum.
     *
     * @param moment when they are counted: see {@link Term#moment}
     * @param perYear whether the amount is for a year in the state, and not for each count
     * @param weight this count's share of the cycle, by the counting rule
     */
    public record Accrual(int moment, Optional<State> state, Earning earning, boolean perYear, Term weight) {
        /** What it can be split by. */
        public List<Dimension> dimensions() {
            return state.map(State::dimensions)
                    .orElseGet(() -> Term.inOrder(Stream.of(earning.amount(), weight)
                            .flatMap(term -> term.dimensions().stream())
                            .toList()));
        }
    }
}
