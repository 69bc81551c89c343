package org.spillover.scenario.description;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Report;

/** How runs are valued: a model's defaults, or a study's own choice. */
public record ReportDescription(
        List<Double> horizons, Rates discount, @Nullable Double qalyValue, List<String> by) {

    public record Rates(List<Discount.Band> costs, List<Discount.Band> health) {}

    static ReportDescription of(Report report) {
        return new ReportDescription(
                report.horizons(),
                new Rates(report.costs().bands(), report.health().bands()),
                report.qalyValue().isPresent()
                        ? Double.valueOf(report.qalyValue().getAsDouble())
                        : null,
                report.by().stream().map(Dimension::name).toList());
    }
}
