package org.spillover.core.engine.cohort;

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
