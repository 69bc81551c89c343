package org.spillover.core.engine;

/** Adds people, each with a weight, to an account. */
final class Tally {
    private final Factor weight;
    private final double[] values;
    private final int position;
    private final int[] offsets;
    private final boolean oneNumber;
    private final Fault.Culprit culprit;

    Tally(Factor weight, Account account, Fault.Culprit culprit) {
        this.weight = weight;
        this.values = account.values();
        this.position = account.position();
        this.offsets = account.offsets();
        this.oneNumber = account.isOneNumber();
        this.culprit = culprit;
    }

    void add(Row row) {
        if (weight.faulty) {
            weight.check(row, culprit);
        }
        if (oneNumber) {
            values[position] += row.weighed(weight);
        } else if (position < 0) {
            row.addTo(values, weight);
        } else {
            for (int column = row.from; column < row.to; column++) {
                values[position + offsets[column]] += row.people[column] * weight.at(column);
            }
        }
    }

    Factor weight() {
        return weight;
    }

    /** The position of the account, if it is one number; otherwise -1. */
    int onlyPosition() {
        return oneNumber ? position : -1;
    }

    /** Whether the number of people is all that matters, and not which columns they are in. */
    boolean needsOnlyTotal() {
        return oneNumber && weight.flat;
    }

    void addTotal(double people) {
        values[position] += people * weight.value;
    }
}
