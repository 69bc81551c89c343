package org.spillover.core.engine.individual;

import java.util.List;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.compile.EventProgram;
import org.spillover.core.trace.Series;

/** What people earn, or count for in a stock, during their stays in one state. */
final class Reward {
    private static final List<Double> GAUSS_WEIGHTS = List.of(5.0 / 18, 8.0 / 18, 5.0 / 18);

    /** A curved reward is summed in pieces no longer than this many years. */
    private static final double LONGEST_PIECE = 0.25;

    private final Account account;
    private final boolean steady;
    private final boolean unchanging;
    private final boolean stock;
    private final Walk walk;
    private final People people;
    private final Stays stays;
    private final TimedLedger ledger;
    private final double[] ends = new double[Group.CAPACITY];
    private final double[] times = new double[Group.CAPACITY];

    Reward(EventProgram.Reward reward, Workspace space, Stays stays, TimedLedger ledger) {
        this.account = new Account(reward.accrual().earning(), space);
        this.steady = reward.steady();
        this.unchanging = steady && reward.changes().isEmpty();
        this.stock = account.earning.measure().kind() == Measure.Kind.STOCK;
        this.walk = new Walk(reward.changes(), space);
        this.people = space.people;
        this.stays = stays;
        this.ledger = ledger;
    }

    void accrue() {
        if (unchanging && stock) {
            countThroughout(stays.group);
        } else if (unchanging) {
            earnSteadily(stays.group, stays.from, stays.until);
        } else if (stock) {
            countAtEachCycleEnd();
        } else {
            earnPieceByPiece();
        }
    }

    private void earnSteadily(Group group, double[] from, double[] until) {
        double[] amounts = account.amounts(group);
        int[] columns = account.columns(group);
        double[] weight = people.weight;
        for (int i = 0; i < group.size; i++) {
            double amount = amounts[i] * weight[group.who[i]];
            ledger.flow(columns[i], from[i], amount);
            ledger.flow(columns[i], until[i], -amount);
        }
    }

    private void earnPieceByPiece() {
        Group open = walk.open;
        walk.begin(stays);
        while (open.size > 0) {
            walk.lookAhead();
            for (int i = 0; i < open.size; i++) {
                ends[i] = Math.min(walk.nextJump[i], stays.until[walk.stay[i]]);
            }
            if (steady) {
                earnSteadily(open, walk.reached, ends);
            } else {
                earnAlongCurve(open, walk.reached);
            }
            int kept = 0;
            for (int i = 0; i < open.size; i++) {
                if (ends[i] < stays.until[walk.stay[i]]) {
                    walk.carryOn(i, kept++, ends[i]);
                }
            }
            open.size = kept;
        }
        stays.resetClocks();
    }

    /** By Gauss's rule, in a piece that it shortens to lie within one cycle. */
    private void earnAlongCurve(Group open, double[] from) {
        for (int i = 0; i < open.size; i++) {
            double cycleEnd = ledger.endOf(ledger.cycleOf(from[i] + 10 * Timeline.ROUNDING));
            ends[i] = Math.min(ends[i], Math.min(cycleEnd, from[i] + LONGEST_PIECE));
        }
        int[] columns = account.columns(open);
        for (int point = 0; point < GAUSS_WEIGHTS.size(); point++) {
            double position = Series.GAUSS_POINTS.get(point);
            double share = GAUSS_WEIGHTS.get(point);
            for (int i = 0; i < open.size; i++) {
                times[i] = from[i] + position * (ends[i] - from[i]);
            }
            people.setClocks(open, times);
            double[] amounts = account.amounts(open);
            for (int i = 0; i < open.size; i++) {
                double years = share * (ends[i] - from[i]);
                ledger.pay(columns[i], times[i], amounts[i] * years * people.weight[open.who[i]]);
            }
        }
    }

    private void countThroughout(Group group) {
        double[] counts = account.amounts(group);
        int[] columns = account.columns(group);
        for (int i = 0; i < group.size; i++) {
            double count = counts[i] * people.weight[group.who[i]];
            ledger.raise(columns[i], stays.from[i], count);
            if (stays.cause[i] != Stays.NONE) {
                ledger.raise(columns[i], stays.until[i], -count);
            }
        }
    }

    private void countAtEachCycleEnd() {
        Group present = walk.open;
        for (int cycle = 1; cycle <= ledger.cycleOf(ledger.end); cycle++) {
            present.clear();
            for (int i = 0; i < stays.group.size; i++) {
                if (ledger.cycleOf(stays.from[i]) <= cycle
                        && (stays.cause[i] == Stays.NONE || cycle < ledger.cycleOf(stays.until[i]))) {
                    times[present.size] = ledger.endOf(cycle);
                    present.add(stays.group.who[i]);
                }
            }
            people.setClocks(present, times);
            ledger.pay(account, present);
        }
        stays.resetClocks();
    }
}
