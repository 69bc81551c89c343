package org.spillover.core.engine;

import java.util.List;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;

/** A stage of the model's program, laid out on rows. */
final class Phase {
    /** Arrivals that must wait until their row's own people have left, or they would move twice. */
    record Waiting(Row arrivals, Row target) {}

    /** A flow that asks for a fixed number of people. */
    record Demand(Field shortfall, Fault.Culprit culprit) {
        void check() {
            for (int cell = 0; cell < shortfall.grid.size(); cell++) {
                for (int lane = 0; lane < shortfall.lanesInUse(); lane++) {
                    double missing = shortfall.get(cell, lane);
                    if (missing > 0) {
                        throw culprit.fault(
                                lane,
                                "asks for " + Factor.describe(Precision.round(missing, 6))
                                        + " more people than there are. To take no more than all, write min(..., count(...))");
                    }
                }
            }
        }
    }

    final int moment;

    private final Census census;
    private final Demand[] demands;
    private final Departures departures;
    private final Waiting[] waiting;
    private final Factor whole;

    Phase(int moment, Census census, List<Demand> demands, Departures departures, List<Waiting> waiting, Factor whole) {
        this.moment = moment;
        this.census = census;
        this.demands = demands.toArray(Demand[]::new);
        this.departures = departures;
        this.waiting = waiting.toArray(Waiting[]::new);
        this.whole = whole;
    }

    void run(@Nullable Dice dice) {
        census.take();
        for (Demand demand : demands) {
            demand.check();
        }
        departures.check();
        if (dice == null) {
            departures.byShares();
        } else {
            departures.byChance(dice);
        }
        for (Waiting held : waiting) {
            if (!held.arrivals().isEmpty()) {
                held.target().receive(held.arrivals(), whole);
                held.arrivals().clear();
            }
        }
    }

    /** A run that failed in mid-step may have left arrivals behind. */
    void clear() {
        for (Waiting held : waiting) {
            held.arrivals().clear();
        }
    }
}
