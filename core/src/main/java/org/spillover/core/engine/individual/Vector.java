package org.spillover.core.engine.individual;

import org.jspecify.annotations.Nullable;

/** A term's value for each person of a group. A term that several others use is worked out once. */
abstract class Vector {
    final double[] values = new double[Group.CAPACITY];

    private @Nullable Group group;
    private long version;

    /** In the group's order. The array is overwritten when this is asked about another group. */
    @SuppressWarnings("ReferenceEquality")
    final double[] of(Group asked) {
        if (asked != group || asked.version != version) {
            compute(asked);
            group = asked;
            version = asked.version;
        }
        return values;
    }

    abstract void compute(Group asked);

    /** Whether it is the same for everybody. */
    boolean isUniform() {
        return false;
    }

    /** Where one person's NaN comes from, in whole sentences; empty if that cannot be told. */
    String whyUndefined(Group asked, int position) {
        return "";
    }

    /** The end of a message about one person's value. */
    final String blame(Group asked, int position, People people) {
        double value = of(asked)[position];
        return (Impossible.describe(value) + " for " + people.describe(asked.who[position]) + ". "
                        + (Double.isNaN(value) ? whyUndefined(asked, position) : ""))
                .strip();
    }
}
