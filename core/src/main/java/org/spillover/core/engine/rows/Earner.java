package org.spillover.core.engine.rows;

import org.spillover.core.model.Measure.Earning;

/**
 * An earning, ready for {@link Ledger#tally}.
 *
 * @param firstColumn see {@link Ledger#columnOf}
 */
record Earner(Earning earning, Factors amounts, int firstColumn, Fault.Culprit culprit) {

    static Earner of(Earning earning, RowFactors factors, Ledger ledger) {
        return new Earner(
                earning,
                factors.of(earning.amount(), Factors.Range.FINITE),
                ledger.columnOf(earning),
                new Fault.Culprit(
                        earning.place(), "the value of '" + earning.measure().name() + "' is"));
    }
}
