package org.spillover.core.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.model.Timeline;
import org.spillover.core.trace.Series;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/**
 * Discounts a trace's amounts and adds them up by row: every measure but the model's formulas. Sums are taken in one
 * fixed order, so a figure has the same bits wherever and beside whichever others it is worked out.
 */
final class DiscountedSums {

    /** One series of the trace: the column of its first slot, its measure, and its discount factor in each cycle. */
    private record Amounts(int firstColumn, int measure, boolean stock, double[] factors) {}

    private final Amounts[] amounts;
    private final FinancedSums financed;
    private final Breakdown rows;
    private final int slots;
    private final double[] undiscounted;
    private final int[] costs;
    private final int totalCost;
    private final int qalys;
    private final double qalyValue;
    private final int measures;
    private final int blockSize;

    DiscountedSums(Model model, TraceLayout layout, Breakdown rows, Report report, List<ReportedMeasure> reported) {
        Timeline timeline = model.timeline();
        this.measures = reported.size();
        this.blockSize = rows.labels().size() * measures;
        this.undiscounted = new double[timeline.cycles() + 1];
        Arrays.fill(undiscounted, 1);
        this.rows = rows;
        this.slots = layout.slots();
        this.amounts = new Amounts[layout.series().size()];
        for (int at = 0; at < layout.series().size(); at++) {
            Series series = layout.series().get(at);
            Measure measure = series.measure();
            double[] factors = factors(series, report, timeline);
            amounts[at] = new Amounts(
                    layout.amountColumn(at, 0), measure.index(), measure.kind() == Measure.Kind.STOCK, factors);
        }
        this.financed = new FinancedSums(
                report.financing(), model, layout, rows, measures, series -> factors(series, report, timeline));
        this.totalCost = model.measures().size();
        this.costs = IntStream.range(0, totalCost)
                .filter(measure -> reported.get(measure).kind() == Measure.Kind.COST)
                .toArray();
        this.qalys = reported.stream().map(ReportedMeasure::name).toList().indexOf(ReportedMeasure.QALYS);
        this.qalyValue = report.qalyValue().orElse(Double.NaN);
    }

    private double[] factors(Series series, Report report, Timeline timeline) {
        Measure.Kind kind = series.measure().kind();
        if (kind != Measure.Kind.COST && kind != Measure.Kind.HEALTH) {
            return undiscounted;
        }
        var discount = kind == Measure.Kind.COST ? report.costs() : report.health();
        double[] factors = undiscounted.clone();
        for (int cycle = timeline.runInCycles() + 1; cycle < factors.length; cycle++) {
            factors[cycle] = discount.factor(timeline.date(cycle, series.offset()));
        }
        return factors;
    }

    /** A flat array of [period][row][measure]. */
    double[] add(Trace trace, List<Period> periods, Valuation.Runs runs) {
        double[] values = new double[periods.size() * blockSize];
        for (Amounts series : amounts) {
            for (int slot = 0; slot < slots; slot++) {
                add(trace, series, slot, periods, values);
            }
        }
        financed.applyTo(values, periods, trace, runs);
        for (int row = 0; row < values.length; row += measures) {
            double cost = 0;
            for (int measure : costs) {
                cost += values[row + measure];
            }
            values[row + totalCost] = cost;
            if (totalCost + 1 < measures) {
                values[row + totalCost + 1] = values[row + qalys] * qalyValue - cost;
            }
        }
        return values;
    }

    private void add(Trace trace, Amounts series, int slot, List<Period> periods, double[] values) {
        int column = series.firstColumn() + slot;
        int[] fed = rows.fedBy(slot);
        double sum = 0;
        int next = 0;
        for (int at = 0; at < periods.size(); at++) {
            Period period = periods.get(at);
            if (at == 0 || !lengthens(period, periods.get(at - 1))) {
                sum = 0;
                next = period.firstCycle();
            }
            double[] factors = period.discounted() ? series.factors() : undiscounted;
            int last = period.lastCycle();
            double value;
            if (series.stock()) {
                value = level(trace, column, period.to());
            } else {
                if (next == period.firstCycle() && next <= period.to()) {
                    sum += period.shareOf(next) * factors[next] * trace.get(next, column);
                    next++;
                }
                for (int whole = (int) period.to(); next <= whole; next++) {
                    sum += factors[next] * trace.get(next, column);
                }
                // A cycle that the period ends in stays out of the sum, which a longer period carries on.
                value = next > last ? sum : sum + period.shareOf(last) * factors[last] * trace.get(last, column);
            }
            for (int row : fed) {
                values[at * blockSize + row * measures + series.measure()] += value;
            }
        }
    }

    /** Within a cycle, a stock lies on the straight line between its levels at the two ends. */
    private static double level(Trace trace, int column, double position) {
        int before = (int) position;
        double level = trace.get(before, column);
        return before == position ? level : level + (position - before) * (trace.get(before + 1, column) - level);
    }

    /** A longer horizon carries on from the sum of a shorter one. */
    private static boolean lengthens(Period period, Period before) {
        return period.from() == before.from()
                && period.to() >= before.to()
                && period.discounted() == before.discounted();
    }
}
