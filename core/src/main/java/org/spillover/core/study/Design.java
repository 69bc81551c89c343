package org.spillover.core.study;

import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.trace.TraceLayout;

/** What every study has, and what its draws and analyses are checked against. */
public record Design(Model model, Report report, TraceLayout layout, Scenarios scenarios, Grid grid) {

    /** The model's values with the study's {@code set}. */
    public double[] sharedValues() {
        double[] values = model.defaults();
        scenarios.shared().applyTo(values);
        return values;
    }
}
