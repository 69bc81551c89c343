package org.spillover.core.study;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.trace.TraceLayout;

/** What every study has, and what its draws and analyses are checked against. */
public record Design(Model model, Report report, TraceLayout layout, Scenarios scenarios, Grid grid) {
    private static final int MOST_CHECKED = 20;

    /** The model's values with the study's {@code set}. */
    public double[] sharedValues() {
        double[] values = model.defaults();
        scenarios.shared().applyTo(values);
        return values;
    }

    /** The values of the first scenarios, with every axis of the grid at its first value and at its last. */
    public Stream<double[]> extremes() {
        return scenarios.own().stream()
                .limit(MOST_CHECKED)
                .flatMap(own -> IntStream.of(0, grid.points() - 1).distinct().mapToObj(point -> {
                    double[] values = sharedValues();
                    own.applyTo(values);
                    grid.applyTo(point, false, values);
                    return values;
                }));
    }

    /** The inputs that a scenario or its levers set, and that are so not drawn in it. */
    BitSet heldIn(int scenario) {
        BitSet held = scenarios.own().get(scenario).held();
        if (scenario != scenarios.baseline()) {
            grid.levers().forEach(lever -> held.or(lever.held()));
        }
        return held;
    }
}
