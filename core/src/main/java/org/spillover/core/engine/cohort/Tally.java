package org.spillover.core.engine.cohort;

/** Adds people, each with a weight, to an account. */
record Tally(Factor weight, Tally.Account account, Fault.Culprit culprit) {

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

    /**
     * Where the people of a row are added up.
     *
     * @param position the element that takes the row's total, or its first column's; -1 if each lane has its own element
     * @param offsets if not empty, how far from {@code position} each column is added
     */
    record Account(double[] values, int position, int[] offsets) {
        private static final int[] NONE = {};

        static Account inLanes(double[] lanes) {
            return new Account(lanes, -1, NONE);
        }

        static Account at(double[] values, int position, int[] offsets) {
            return new Account(values, position, offsets);
        }

        boolean isOneNumber() {
            return position >= 0 && offsets.length == 0;
        }
    }
}
