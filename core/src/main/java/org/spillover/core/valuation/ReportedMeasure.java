package org.spillover.core.valuation;

import java.util.ArrayList;
import java.util.List;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;

/** A measure in a study's results: one of the model's, {@code total_cost} or {@code net_social_value}. */
public record ReportedMeasure(String name, String label, String unit, Measure.Kind kind) {
    public static final String TOTAL_COST = "total_cost";
    public static final String NET_SOCIAL_VALUE = "net_social_value";
    public static final String QALYS = "qalys";

    /** The model's measures in their order, then total cost, then net social value if QALYs have a value. */
    public static List<ReportedMeasure> of(Model model, Report report) {
        List<ReportedMeasure> measures = new ArrayList<>();
        for (Measure measure : model.measures()) {
            measures.add(new ReportedMeasure(measure.name(), measure.label(), measure.unit(), measure.kind()));
        }
        boolean hasQalys = measures.stream()
                .anyMatch(measure -> measure.name().equals(QALYS) && measure.kind() == Measure.Kind.HEALTH);
        measures.add(new ReportedMeasure(TOTAL_COST, "Total cost", model.currency(), Measure.Kind.COST));
        if (hasQalys && report.qalyValue().isPresent()) {
            measures.add(
                    new ReportedMeasure(NET_SOCIAL_VALUE, "Net social value", model.currency(), Measure.Kind.FORMULA));
        }
        return List.copyOf(measures);
    }
}
