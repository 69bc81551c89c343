package org.spillover.core.analysis;

import java.util.List;
import org.spillover.core.analysis.calibration.Calibration;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.threshold.Threshold;
import org.spillover.core.analysis.tornado.Tornado;
import org.spillover.core.answers.TableName;
import org.spillover.core.model.Basis;
import org.spillover.core.model.Report;
import org.spillover.core.model.ValueRange;
import org.spillover.core.run.RememberedRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;

/**
 * The analyses that a study makes runs of its own for: tornado, threshold and calibration.
 *
 * @param points the grid points to report
 */
public record Sensitivity(Query query, RunSource source, Points points) {
    public static final String NEEDS_A_NEW_SEARCH =
            "another discount rate or QALY value needs a new search. Change the study's report and run it again";

    private static final int SEARCHES_AT_ONCE = 32;

    @FunctionalInterface
    private interface FitReport {
        void add(Calibration.Fit fit, int point, Table.Rows rows);
    }

    public Table tornado() {
        Tornado tornado = query.study()
                .tornado()
                .orElseThrow(() ->
                        query.refusal(TableName.TORNADO, "it needs 'outcome:' and 'tornado:', such as 'tornado: all'"));
        return query.header("parameter")
                .add("low", "high", "outcome_low", "outcome_high", "outcome_base", "swing", "outcome")
                .over(TableName.TORNADO, rows -> points.stream().forEach(point -> addBars(tornado, point, rows)));
    }

    private void addBars(Tornado tornado, int point, Table.Rows rows) {
        tornado.result(query.study(), query.valuation(), source, point).ifPresent(result -> {
            for (Tornado.Swing swing : result.swings()) {
                Tornado.Bar bar = swing.bar();
                query.row(bar.parameter(), point)
                        .add(bar.range().cell(bar.low()), bar.range().cell(bar.high()))
                        .add(swing.outcomeLow(), swing.outcomeHigh(), result.base(), swing.width())
                        .add(tornado.outcome().label())
                        .to(rows);
            }
        });
    }

    public Table threshold() {
        Threshold threshold = query.study()
                .threshold()
                .orElseThrow(() -> query.refusal(
                        TableName.THRESHOLD, "it needs 'outcome:' and 'threshold: {parameter, from, to, target}'"));
        requireOwnValuation(TableName.THRESHOLD);
        return query.header("parameter")
                .add("value", "target", "outcome", "reason")
                .over(TableName.THRESHOLD, rows -> {
                    for (int from = 0; from < points.size(); from += SEARCHES_AT_ONCE) {
                        addSolutions(threshold, points.slice(from, SEARCHES_AT_ONCE), rows);
                    }
                });
    }

    /** Reads these points' runs together, so that searches made on the spot share the threads. */
    private void addSolutions(Threshold threshold, Points some, Table.Rows rows) {
        Study study = query.study();
        Outcome outcome = threshold.outcome();
        RunSource searched = new RememberedRuns(source, run -> true);
        searched.traces(some.stream()
                .mapToLong(point -> study.runOf(new RunId(RunId.Purpose.THRESHOLD, point, 0, outcome.scenario())))
                .toArray());
        for (int point : some.stream().toArray()) {
            threshold.solution(study, searched, point).ifPresent(solution -> {
                String reason = solution.reason().isEmpty() ? null : solution.reason();
                query.row(threshold.parameter(), point)
                        .add(solution.value().orElse(Double.NaN), threshold.target(), outcome.label(), reason)
                        .to(rows);
            });
        }
    }

    public Table calibration() {
        // A grid parameter called 'unit' keeps its heading, which scripts may read.
        Header header = query.header("target")
                .add("role", "value", "unfitted", "fitted", "difference", "relative_difference")
                .named("target", List.of("unit"));
        return fits(TableName.CALIBRATION, header, this::addTargets);
    }

    private void addTargets(Calibration.Fit fit, int point, Table.Rows rows) {
        for (Calibration.Comparison comparison : fit.comparisons()) {
            Calibration.Target target = comparison.target();
            double miss = comparison.fitted() - target.value();
            query.row(target.name(), point)
                    .add(target.fitted() ? "fitted" : "held-out", target.value())
                    .add(comparison.unfitted(), comparison.fitted(), miss, miss / Math.abs(target.value()))
                    .add(target.outcome().unit())
                    .to(rows);
        }
    }

    public Table calibrated() {
        Header header = query.header("parameter")
                .add("value", "from", "to", "at_bound", "basis", "unfitted_loss", "loss", "converged");
        return fits(TableName.CALIBRATED, header, this::addValues);
    }

    private void addValues(Calibration.Fit fit, int point, Table.Rows rows) {
        for (Calibration.Estimate estimate : fit.estimates()) {
            ValueRange range = estimate.range();
            query.row(estimate.parameter(), point)
                    .add(range.cell(estimate.value()), range.cell(estimate.from()), range.cell(estimate.to()))
                    .add(estimate.atBound(), Basis.CALIBRATED.toString())
                    .add(fit.unfittedLoss(), fit.loss(), fit.converged())
                    .to(rows);
        }
    }

    private Table fits(TableName table, Header header, FitReport report) {
        Calibration calibration = query.study()
                .calibration()
                .orElseThrow(() -> query.refusal(table, "it needs 'calibrate:', with parameters and targets"));
        requireOwnValuation(table);
        return header.over(table, rows -> {
            for (int index = 0; index < points.size(); index++) {
                int point = points.get(index);
                calibration.fit(query.study(), source, point).ifPresent(fit -> report.add(fit, point, rows));
            }
        });
    }

    /** Whether the query leaves alone the settings that searches were made at. */
    public boolean atOwnValuation() {
        Report own = query.study().report();
        Report asked = query.report();
        return asked.costs().equals(own.costs())
                && asked.health().equals(own.health())
                && asked.qalyValue().equals(own.qalyValue());
    }

    private void requireOwnValuation(TableName table) {
        if (!atOwnValuation()) {
            throw query.refusal(table, NEEDS_A_NEW_SEARCH);
        }
    }
}
