package org.spillover.core.analysis.calibration;

import java.io.IOException;
import java.util.List;
import org.spillover.core.analysis.calibration.fit.Fitting;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.model.parameter.Basis;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.run.RunSource;
import org.spillover.core.table.Figures;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** The best fit at some grid points: its targets beside the model's figures, and the values that it found. */
record FitTables(Query query, RunSource source, Points points) {
    @FunctionalInterface
    private interface FitReport {
        void add(Calibration.Fit fit, int point, Table.Rows rows);
    }

    Table targets() {

        Header header = query.header("target")
                .add("role", "value", "unfitted", "fitted", "difference", "relative_difference")
                .gained("target", List.of("unit"));
        return fits(header, this::addTargets);
    }

    private void addTargets(Calibration.Fit fit, int point, Table.Rows rows) {
        for (Calibration.Comparison comparison : fit.comparisons()) {
            Target target = comparison.target();
            double miss = comparison.fitted() - target.value();
            query.row(target.name(), point)
                    .add(target.role(), target.value())
                    .add(comparison.unfitted(), comparison.fitted(), miss, miss / Math.abs(target.value()))
                    .add(target.outcome().unit())
                    .to(rows);
        }
    }

    Table values() {
        Header header = query.header("parameter")
                .add("value", "from", "to", "at_bound", "basis", "unfitted_loss", "loss", "converged");
        return fits(header, this::addValues);
    }

    private void addValues(Calibration.Fit fit, int point, Table.Rows rows) {
        for (Fitting.Value estimate : fit.estimates()) {
            ValueRange range = estimate.range();
            query.row(estimate.parameter(), point)
                    .add(range.cell(estimate.value()), range.cell(estimate.from()), range.cell(estimate.to()))
                    .add(estimate.atBound(), Basis.CALIBRATED.toString())
                    .add(fit.unfittedLoss(), fit.loss(), fit.converged())
                    .to(rows);
        }
    }

    void summarise(TextPage page, String where) throws IOException {
        page.table(
                "Calibrated values" + where + ". The figures above do not use them",
                values().without("basis")
                        .headed("parameter", "Parameter")
                        .headed("value", "Value")
                        .headed("from", "From")
                        .headed("to", "To")
                        .headed("at_bound", "At a bound")
                        .worded("unfitted_loss", "Loss before", loss -> Figures.significant(loss, 4))
                        .worded("loss", "Loss after", loss -> Figures.significant(loss, 4))
                        .headed("converged", "Converged"));
        Table targets = targets();
        page.table(
                "Calibration targets" + where,
                targets.without(targets.columns().contains("target.unit") ? "target.unit" : "unit")
                        .headed("target", "Target")
                        .headed("role", "Role")
                        .headed("value", "Observed")
                        .headed("unfitted", "Before the fit")
                        .headed("fitted", "After")
                        .headed("difference", "Miss")
                        .worded(
                                "relative_difference",
                                "Relative miss",
                                share -> Figures.significant(100 * share, 3) + "%"));
    }

    private Table fits(Header header, FitReport report) {
        Calibration calibration = query.study().part(Calibration.class).orElseThrow();
        return header.over(rows -> points.stream()
                .forEach(point ->
                        calibration.fit(query.study(), source, point).ifPresent(fit -> report.add(fit, point, rows))));
    }
}
