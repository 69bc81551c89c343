package org.spillover.core.analysis.calibration.fit;

import java.util.List;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.search.Rounds;

/** A search that fits parameters to targets. Its answer is a packed {@link BestFit}. */
public interface Fitting extends Rounds {
    /**
     * A fitted value, which {@code range} can format.
     *
     * @param atBound whether the best fit may lie beyond an end of its span
     */
    record Value(String parameter, ValueRange range, double value, double from, double to, boolean atBound) {}

    List<Value> valuesOf(BestFit fit);
}
