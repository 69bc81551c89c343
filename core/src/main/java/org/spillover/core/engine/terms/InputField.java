package org.spillover.core.engine.terms;

import java.util.List;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.model.parameter.EntryIndex;

/** A field of the runs' own inputs, at the indices that another field gives. */
final class InputField extends Field {
    private final Field entry;
    private final RunInputs[] inputs;

    /** @param newRuns changes when {@code inputs}, one for each lane, does */
    InputField(Shape shape, Field entry, Derived newRuns, RunInputs[] inputs) {
        super(shape, List.of(entry, newRuns));
        this.entry = entry;
        this.inputs = inputs;
    }

    @Override
    protected boolean compute() {
        boolean changed = useWidth(runsAgree() ? 1 : batch.inUse());
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int lane = 0; lane < width(); lane++) {
                changed |= set(cell, lane, read(cell, lane));
            }
        }
        return changed;
    }

    private boolean runsAgree() {
        for (int lane = 1; lane < batch.inUse(); lane++) {
            for (int cell = 0; cell < grid.size(); cell++) {
                if (Double.doubleToRawLongBits(read(cell, lane)) != Double.doubleToRawLongBits(read(cell, 0))) {
                    return false;
                }
            }
        }
        return true;
    }

    private double read(int cell, int lane) {
        int input = (int) entry.get(cell, lane);
        return input == EntryIndex.NONE ? Double.NaN : inputs[lane].value(input);
    }

    @Override
    public String whyUndefined(int cell, int lane) {
        return entry.whyUndefined(cell, lane);
    }
}
