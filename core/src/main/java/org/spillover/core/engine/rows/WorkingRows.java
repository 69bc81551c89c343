package org.spillover.core.engine.rows;

import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.Lanes;

/**
 * The working memory that all the steps share. Here and in {@link Tally}, a loop over lanes is called with a constant for
 * a full batch, which lets the JIT write it out.
 */
final class WorkingRows {
    final Factor whole;
    /** For rows that are treated as one. */
    final PeopleRow gathered;
    /** For the people whom one flow takes. */
    final PeopleRow moving;
    /** For a tally's own use. */
    final PeopleRow spare;

    private final Lanes lanes;
    private final double[] totals;

    WorkingRows(Columns columns) {
        whole = Factor.one(columns);
        gathered = PeopleRow.spare(columns);
        moving = PeopleRow.spare(columns);
        spare = PeopleRow.spare(columns);
        lanes = columns.lanes();
        totals = new double[lanes.capacity()];
    }

    /** How many people in each lane a share takes that does not differ by column. Valid until the next call. */
    double[] taken(PeopleRow row, Factor share) {
        double[] people = row.totals();
        int width = lanes.inUse();
        if (width == Loops.MOST_LANES) {
            multiply(people, share, Loops.MOST_LANES);
        } else {
            multiply(people, share, width);
        }
        return totals;
    }

    private void multiply(double[] people, Factor share, int width) {
        for (int lane = 0; lane < width; lane++) {
            totals[lane] = people[lane] * share.at(lane);
        }
    }

    /** How many people in each lane some rows hold, or null if they are empty. Valid until the next call. */
    double @Nullable [] total(PeopleRow[] rows) {
        int width = lanes.inUse();
        if (width == 1) {
            double total = 0;
            for (PeopleRow row : rows) {
                total += row.isEmpty() ? 0 : row.totals()[0];
            }
            totals[0] = total;
            return total == 0 ? null : totals;
        }
        double[] people = null;
        for (PeopleRow row : rows) {
            if (!row.isEmpty()) {
                people = people == null ? row.totals() : plus(people, row.totals(), width);
            }
        }
        return people;
    }

    private double[] plus(double[] some, double[] others, int width) {
        if (width == Loops.MOST_LANES) {
            add(some, others, Loops.MOST_LANES);
        } else {
            add(some, others, width);
        }
        return totals;
    }

    private void add(double[] some, double[] others, int width) {
        for (int lane = 0; lane < width; lane++) {
            totals[lane] = some[lane] + others[lane];
        }
    }
}
