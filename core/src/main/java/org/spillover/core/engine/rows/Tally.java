package org.spillover.core.engine.rows;

import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.Lanes;

/** Adds people, each with a weight, to an account. Compared by identity. */
final class Tally {
    /**
     * Where the people of a row are added up: cells of {@code values}, each with a number for every lane in use.
     *
     * @param cell the one that takes the row's total, or its first column's
     * @param offsets if not empty, how far from {@code cell} each column is added
     */
    record Account(double[] values, int cell, int[] offsets) {}

    /** Hears of the people who are tallied. */
    interface Witness {
        void saw(double[] totals);

        void saw(PeopleRow row);
    }

    final Factor weight;
    private final double[] values;
    private final int cell;
    private final int[] offsets;
    private final Lanes lanes;
    private final Fault.Culprit culprit;
    private @Nullable Witness witness;

    Tally(Factor weight, Account account, Lanes lanes, Fault.Culprit culprit) {
        this.weight = weight;
        this.values = account.values();
        this.cell = account.cell();
        this.offsets = account.offsets();
        this.lanes = lanes;
        this.culprit = culprit;
    }

    void tell(Witness listening) {
        witness = listening;
    }

    /** Whether it matters which columns people are in, and not only how many they are. */
    boolean needsColumns() {
        return weight.byColumn || offsets.length > 0;
    }

    /** Fails if somebody in the row has a weight that is out of range. */
    void check(PeopleRow row) {
        weight.check(row, culprit);
    }

    /** For a tally that does not need columns. */
    void add(double[] totals) {
        if (witness != null) {
            witness.saw(totals);
        }
        int width = lanes.inUse();
        if (width == Loops.MOST_LANES) {
            addLanes(totals, Loops.MOST_LANES);
        } else if (width == 1) {
            values[cell] += totals[0] * weight.at(0);
        } else if (cell == 0) {
            weight.addProducts(values, totals, 0, width);
        } else {
            addLanes(totals, width);
        }
    }

    private void addLanes(double[] totals, int width) {
        for (int lane = 0; lane < width; lane++) {
            values[cell * width + lane] += totals[lane] * weight.at(lane);
        }
    }

    /** @param spare a row to work in */
    void add(PeopleRow row, PeopleRow spare) {
        if (!needsColumns()) {
            add(row.totals());
            return;
        }
        if (witness != null) {
            witness.saw(row);
        }
        int width = lanes.inUse();
        if (offsets.length > 0) {
            for (int column = row.from / width; column < row.to / width; column++) {
                for (int lane = 0; lane < width; lane++) {
                    int spot = column * width + lane;
                    values[(cell + offsets[column]) * width + lane] += row.at(spot) * weight.at(spot);
                }
            }
        } else if (weight.reaches(row)) {
            spare.clear();
            spare.receive(row, weight);
            double[] totals = spare.totals();
            for (int lane = 0; lane < width; lane++) {
                values[cell * width + lane] += totals[lane];
            }
        }
    }
}
