package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Trait;
import org.spillover.core.model.compile.EventProgram;
import org.spillover.core.trace.Series;

/** What people earn, or count for in a stock, during their stays in one state. */
final class Reward {
    private static final List<Double> GAUSS_WEIGHTS = List.of(5.0 / 18, 8.0 / 18, 5.0 / 18);

    /** A curved reward is summed in pieces no longer than this many years. */
    private static final double LONGEST_PIECE = 0.25;

    private final Account account;
    private final boolean steady;
    private final boolean stock;
    private final boolean jumpsAtAll;
    private final Jumps jumps;
    private final People people;
    private final Stays stays;
    private final TimedLedger ledger;
    private final Group open = new Group();
    private final double[] ends = new double[Group.CAPACITY];

    Reward(EventProgram.Reward reward, Workspace space, Stays stays, TimedLedger ledger) {
        this.account = new Account(reward.accrual().earning(), space);
        this.steady = reward.steady();
        this.stock = account.earning.measure().kind() == Measure.Kind.STOCK;
        this.jumpsAtAll = !reward.changes().isEmpty();
        this.jumps = new Jumps(reward.changes(), space);
        this.people = space.people;
        this.stays = stays;
        this.ledger = ledger;
    }

    void accrue(Group group) {
        open.copy(group);
        if (stock && steady && !jumpsAtAll) {
            countThroughout();
        } else if (stock) {
            countAtEachCycleEnd();
        } else {
            stays.rewind(open);
            while (open.size > 0) {
                earnOnePiece();
            }
        }
    }

    private void earnOnePiece() {
        double[] next = jumps.after(open, stays.reached);
        for (int i = 0; i < open.size; i++) {
            double until = stays.until[open.who[i]];
            ends[i] = next[i] < until ? next[i] : until;
        }
        if (steady) {
            earnSteadily();
        } else {
            earnAlongCurve();
        }
        int kept = 0;
        for (int i = 0; i < open.size; i++) {
            int person = open.who[i];
            stays.reached[person] = ends[i];
            if (ends[i] < stays.until[person]) {
                open.who[kept++] = person;
            }
        }
        open.size = kept;
    }

    private void earnSteadily() {
        double[] amounts = account.amounts(open);
        for (int i = 0; i < open.size; i++) {
            int person = open.who[i];
            int column = account.columnOf(person);
            double amount = amounts[i] * people.weight[person];
            ledger.flow(column, stays.reached[person], amount);
            ledger.flow(column, ends[i], -amount);
        }
    }

    /** By Gauss's rule, in a piece that lies within one cycle. */
    private void earnAlongCurve() {
        double[] clock = people.traits[Trait.CLOCK.index()];
        for (int i = 0; i < open.size; i++) {
            double from = stays.reached[open.who[i]];
            double cycleEnd = ledger.endOf(ledger.cycleOf(from + 1e-8));
            ends[i] = Math.min(ends[i], Math.min(cycleEnd, from + LONGEST_PIECE));
        }
        for (int point = 0; point < GAUSS_WEIGHTS.size(); point++) {
            double position = Series.GAUSS_POINTS.get(point);
            double share = GAUSS_WEIGHTS.get(point);
            for (int i = 0; i < open.size; i++) {
                double from = stays.reached[open.who[i]];
                clock[open.who[i]] = from + position * (ends[i] - from);
            }
            open.touch();
            double[] amounts = account.amounts(open);
            for (int i = 0; i < open.size; i++) {
                int person = open.who[i];
                double years = share * (ends[i] - stays.reached[person]);
                ledger.pay(account.columnOf(person), clock[person], amounts[i] * years * people.weight[person]);
            }
        }
    }

    private void countThroughout() {
        double[] counts = account.amounts(open);
        for (int i = 0; i < open.size; i++) {
            int person = open.who[i];
            int column = account.columnOf(person);
            double count = counts[i] * people.weight[person];
            ledger.raise(column, ledger.cycleOf(stays.from[person]), count);
            if (stays.cause[person] != Stays.NONE) {
                ledger.raise(column, ledger.cycleOf(stays.until[person]), -count);
            }
        }
    }

    private void countAtEachCycleEnd() {
        double[] clock = people.traits[Trait.CLOCK.index()];
        int[] everybody = Arrays.copyOf(open.who, open.size);
        for (int cycle = 1; cycle <= ledger.cycleOf(ledger.end); cycle++) {
            open.clear();
            for (int person : everybody) {
                if (ledger.cycleOf(stays.from[person]) <= cycle
                        && (stays.cause[person] == Stays.NONE || cycle < ledger.cycleOf(stays.until[person]))) {
                    clock[person] = ledger.endOf(cycle);
                    open.add(person);
                }
            }
            double[] counts = account.amounts(open);
            for (int i = 0; i < open.size; i++) {
                int person = open.who[i];
                ledger.pay(account.columnOf(person), clock[person], counts[i] * people.weight[person]);
            }
        }
    }
}
