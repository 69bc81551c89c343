package org.spillover.core.engine.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.Lanes;

/** Everybody who moves in one step, row by row. */
final class Departures {
    private final Departure[] departures;
    private final Factors[] shares;
    private final Factors[] earnings;
    private final HeldArrivals held;
    private final WorkingRows working;
    private final Lanes lanes;

    /** The two lists of factors say whether any row needs checking. */
    Departures(
            List<Departure> departures,
            List<Factors> shares,
            List<Factors> earnings,
            HeldArrivals held,
            StepBuilder memory) {
        this.departures = departures.toArray(Departure[]::new);
        this.shares = shares.toArray(Factors[]::new);
        this.earnings = earnings.toArray(Factors[]::new);
        this.held = held;
        this.working = memory.working();
        this.lanes = memory.columns().lanes();
    }

    /** @param draws null to move expected shares */
    void carryOut(@Nullable ChanceDraws draws) {
        if (Factors.anyFaulty(shares)) {
            for (Departure departure : departures) {
                departure.checkShares();
            }
        }
        if (draws == null && Factors.anyFaulty(earnings)) {
            for (Departure departure : departures) {
                departure.checkEarnings(working);
            }
        }
        for (Departure departure : departures) {
            if (draws == null) {
                departure.carryOut(working, lanes.inUse());
            } else {
                departure.byChance(draws, working);
            }
        }
        held.release();
    }

    /** A run that failed in mid-step may have left arrivals behind. */
    void clear() {
        held.clear();
    }
}
