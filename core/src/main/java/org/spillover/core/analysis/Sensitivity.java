package org.spillover.core.analysis;

import java.util.List;
import java.util.function.BiFunction;
import org.spillover.core.model.Basis;
import org.spillover.core.model.Report;
import org.spillover.core.study.Calibration;
import org.spillover.core.study.RunId;
import org.spillover.core.study.RunSource;
import org.spillover.core.study.Study;
import org.spillover.core.study.Threshold;
import org.spillover.core.study.Tornado;
import org.spillover.core.table.Table;

/**
 * The analyses that a study makes runs of its own for: tornado, threshold and calibration.
 *
 * @param points the grid points to report
 */
record Sensitivity(Query query, RunSource source, Points points) {
    private static final int SEARCHES_AT_ONCE = 32;

    Table tornado() {
        Tornado tornado = query.study()
                .tornado()
                .orElseThrow(() ->
                        query.refusal(TableName.TORNADO, "it needs 'outcome:' and 'tornado:', such as 'tornado: all'"));
        return query.header("parameter")
                .add("low", "high", "outcome_low", "outcome_high", "outcome_base", "swing", "outcome")
                .over(
                        TableName.TORNADO,
                        rows -> points.stream()
                                .forEach(point -> tornado.result(query.valuation(), source, point)
                                        .ifPresent(result -> result.swings().forEach(swing -> {
                                            Tornado.Bar bar = swing.bar();
                                            query.row(bar.parameter(), point)
                                                    .add(
                                                            bar.range().cell(bar.low()),
                                                            bar.range().cell(bar.high()))
                                                    .add(
                                                            swing.outcomeLow(),
                                                            swing.outcomeHigh(),
                                                            result.base(),
                                                            swing.width())
                                                    .add(tornado.outcome().label())
                                                    .to(rows);
                                        }))));
    }

    Table threshold() {
        Study study = query.study();
        Threshold threshold = study.threshold()
                .orElseThrow(() -> query.refusal(
                        TableName.THRESHOLD, "it needs 'outcome:' and 'threshold: {parameter, from, to, target}'"));
        requireOwnValuation(TableName.THRESHOLD);
        return query.header("parameter")
                .add("value", "target", "outcome", "reason")
                .over(TableName.THRESHOLD, rows -> {
                    for (int from = 0; from < points.size(); from += SEARCHES_AT_ONCE) {
                        Points some = points.slice(from, SEARCHES_AT_ONCE);
                        // Read together, so that searches made on the spot share the threads.
                        RunSource searched = new RememberedRuns(source, run -> true);
                        searched.traces(some.stream()
                                .mapToLong(point -> study.runOf(new RunId(
                                        RunId.Purpose.THRESHOLD,
                                        point,
                                        0,
                                        threshold.outcome().scenario())))
                                .toArray());
                        some.stream()
                                .forEach(point -> threshold
                                        .solution(study, searched, point)
                                        .ifPresent(solution -> query.row(threshold.parameter(), point)
                                                .add(
                                                        solution.value().orElse(Double.NaN),
                                                        threshold.target(),
                                                        threshold.outcome().label())
                                                .add(solution.reason().isEmpty() ? null : solution.reason())
                                                .to(rows)));
                    }
                });
    }

    Table calibration() {
        return fits(
                TableName.CALIBRATION,
                query.header("target").add("role", "value", "unfitted", "fitted", "difference", "relative_difference"),
                (fit, point) -> fit.comparisons().stream()
                        .map(comparison -> {
                            Calibration.Target target = comparison.target();
                            double miss = comparison.fitted() - target.value();
                            return query.row(target.name(), point)
                                    .add(target.fitted() ? "fitted" : "held-out", target.value())
                                    .add(
                                            comparison.unfitted(),
                                            comparison.fitted(),
                                            miss,
                                            miss / Math.abs(target.value()));
                        })
                        .toList());
    }

    Table calibrated() {
        return fits(
                TableName.CALIBRATED,
                query.header("parameter")
                        .add("value", "from", "to", "at_bound", "basis", "unfitted_loss", "loss", "converged"),
                (fit, point) -> fit.estimates().stream()
                        .map(estimate -> query.row(estimate.parameter(), point)
                                .add(estimate.range().cell(estimate.value()))
                                .add(
                                        estimate.range().cell(estimate.from()),
                                        estimate.range().cell(estimate.to()))
                                .add(estimate.atBound(), Basis.CALIBRATED.toString())
                                .add(fit.unfittedLoss(), fit.loss(), fit.converged()))
                        .toList());
    }

    private Table fits(TableName table, Header header, BiFunction<Calibration.Fit, Integer, List<Row>> report) {
        Calibration calibration = query.study()
                .calibration()
                .orElseThrow(() -> query.refusal(table, "it needs 'calibrate:', with parameters and targets"));
        requireOwnValuation(table);
        return header.over(
                table,
                rows -> points.stream()
                        .forEach(point -> calibration
                                .fit(query.study(), source, point)
                                .ifPresent(fit -> report.apply(fit, point).forEach(row -> row.to(rows)))));
    }

    /** Whether the query leaves alone the settings that searches were made at. */
    boolean atOwnValuation() {
        Report own = query.study().report();
        Report asked = query.report();
        return asked.costs().equals(own.costs())
                && asked.health().equals(own.health())
                && asked.qalyValue().equals(own.qalyValue());
    }

    private void requireOwnValuation(TableName table) {
        if (!atOwnValuation()) {
            throw query.refusal(
                    table,
                    "not at another discount rate or QALY value, which needs a new search. Change the study's report and run it again");
        }
    }
}
