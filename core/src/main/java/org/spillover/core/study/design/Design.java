package org.spillover.core.study.design;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.trace.TraceLayout;
import org.spillover.core.valuation.Breakdown;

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

    /** The rows of the study's results. */
    public Breakdown rows() {
        return new Breakdown(layout, report.financing());
    }

    /** Checks the name of a payer, a group of payers, or all. */
    public String payer(Node name) {
        List<String> payers = rows().axes().get(0).levels();
        if (!payers.contains(name.text())) {
            throw name.error(Suggestion.unknown("payer", name.text(), payers));
        }
        return name.text();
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
