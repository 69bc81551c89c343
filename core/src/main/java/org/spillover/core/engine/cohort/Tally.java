package org.spillover.core.engine.cohort;

/** Adds people, each with a weight, to an account. */
record Tally(Factor weight, Account account, Fault.Culprit culprit) {

    void add(PeopleRow row) {
        if (weight.faulty) {
            weight.check(row, culprit);
        }
        double[] values = account.values();
        if (account.isOneNumber()) {
            values[account.position()] += row.weighed(weight);
        } else if (account.position() < 0) {
            row.addTo(values, weight);
        } else {
            for (int column = row.from; column < row.to; column++) {
                values[account.position() + account.offsets()[column]] += row.at(column) * weight.at(column);
            }
        }
    }
}
