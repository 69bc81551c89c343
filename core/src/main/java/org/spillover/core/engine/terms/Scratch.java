package org.spillover.core.engine.terms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.model.Dimension;

/** Working memory that all of a simulator's fields share. Were each to keep its own, it would outweigh their values. */
final class Scratch {
    /** One for each operand of an operation, and one for its result. */
    private final double[][] arrays = new double[4][0];

    private final Map<List<List<Dimension>>, int[]> projections = new HashMap<>();

    void reserve(int length) {
        if (length > arrays[0].length) {
            Arrays.setAll(arrays, any -> new double[length]);
        }
    }

    double[] operand(int position) {
        return arrays[position];
    }

    double[] result() {
        return arrays[3];
    }

    /** {@link CellIndex#onto}, not to be changed. */
    int[] projection(CellIndex from, CellIndex onto) {
        return projections.computeIfAbsent(List.of(from.dimensions(), onto.dimensions()), any -> from.onto(onto));
    }
}
