package org.spillover.core.engine.terms;

import java.util.List;
import org.spillover.core.model.EntryIndex;

/** A field of the runs' own inputs, at the indices that another field gives. */
final class InputField extends Field {
    private final Field entry;
    private final double[][] inputs;

    /** @param newRuns changes when {@code inputs}, an array for each lane, does */
    InputField(Shape shape, Field entry, Derived newRuns, double[][] inputs) {
        super(shape, List.of(entry, newRuns));
        this.entry = entry;
        this.inputs = inputs;
    }

    @Override
    protected boolean compute() {
        boolean changed = false;
        boolean same = true;
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int lane = 0; lane < lanesInUse(); lane++) {
                int input = (int) entry.get(cell, lane);
                double value = input == EntryIndex.NONE ? Double.NaN : inputs[lane][input];
                changed |= set(cell, lane, value);
                same &= Double.compare(value, get(cell, 0)) == 0;
            }
        }
        alike = same;
        return changed;
    }

    @Override
    public String whyUndefined(int cell, int lane) {
        return entry.whyUndefined(cell, lane);
    }
}
