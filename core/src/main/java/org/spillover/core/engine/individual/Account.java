package org.spillover.core.engine.individual;

import java.util.Arrays;
import org.spillover.core.model.Measure.Earning;

/** One earning, with the means to work it out for people and to enter it in the ledger. */
final class Account {
    final Earning earning;

    private final int column;
    private final int[] columns = new int[Group.CAPACITY];
    private final Vector amount;
    private final People people;
    private final Ledger ledger;

    Account(Earning earning, Workspace space) {
        this.earning = earning;
        this.column = space.ledger.columnOf(earning);
        this.amount = space.vectors.of(earning.amount());
        this.people = space.people;
        this.ledger = space.ledger;
        Arrays.fill(columns, column);
    }

    /** What each of a group earns. */
    double[] amounts(Group group) {
        double[] amounts = amount.of(group);
        int distinct = amount.isUniform() ? Math.min(1, group.size) : group.size;
        for (int i = 0; i < distinct; i++) {
            if (!Double.isFinite(amounts[i])) {
                throw new Impossible(
                        earning.place(), "'" + earning.measure().name() + "' is " + amount.blame(group, i, people));
            }
        }
        return amounts;
    }

    /** The column that takes each one's amount. */
    int[] columns(Group group) {
        if (ledger.layout.slots() > 1) {
            for (int i = 0; i < group.size; i++) {
                columns[i] = column + ledger.slotOf(group.who[i], earning.payer());
            }
        }
        return columns;
    }

    /** Enters what a group earns in the current cycle. */
    void add(Group group) {
        double[] amounts = amounts(group);
        int line = ledger.line();
        if (ledger.layout.slots() > 1) {
            int[] own = columns(group);
            for (int i = 0; i < group.size; i++) {
                ledger.lines[line + own[i]] += amounts[i] * people.weight[group.who[i]];
            }
        } else if (amount.isUniform()) {
            ledger.lines[line + column] += amounts[0] * people.weightOf(group);
        } else {
            double sum = 0;
            for (int i = 0; i < group.size; i++) {
                sum += amounts[i] * people.weight[group.who[i]];
            }
            ledger.lines[line + column] += sum;
        }
    }
}
