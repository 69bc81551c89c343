package org.spillover.core.analysis.individuals;

import org.spillover.core.analysis.query.Query;

/** Bounds the people who are made again while a table is written, since that is done by whoever answers, alone. */
final class Remaking {
    private static final long MOST_PEOPLE = 2_000_000;

    private Remaking() {}

    /** @param people for each scenario and grid point */
    static void requireLittle(Query query, int people) {
        long all = (long) people * query.page().size() * query.scenarios().size();
        if (all > MOST_PEOPLE) {
            throw query.refusal("it would make " + all + " people again, and the limit is " + MOST_PEOPLE
                    + ". Name a 'scenario' or a grid point");
        }
    }
}
