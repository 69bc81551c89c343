package org.spillover.core.valuation;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.trace.Axis;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/**
 * Turns a run's trace into figures, at some horizons, discount rates and value of a QALY. Immutable and thread-safe.
 *
 * <p>Figures come as a flat array of [period][row][measure], addressed by {@link #index}. An undefined one is NaN. Each
 * method takes the trace of the run's {@linkplain Runs#baselineOf baseline}, which may be null unless the valuation
 * {@linkplain #needsBaseline needs it}.
 */
public final class Valuation {
    /** The level that sums an axis. */
    public static final String ALL = "all";

    /** What a model's formulas and the financing rules may ask about the run that made a trace. */
    public interface Runs {
        double[] inputsOf(Trace trace);

        /** The run that this one is compared with. */
        long baselineOf(long run);

        String scenarioOf(long run);
    }

    private static final int VALUES_AT_ONCE = 1 << 20;

    private final Runs runs;
    private final long traceValues;
    private final int totalCost;
    private final Report report;
    private final List<ReportedMeasure> measures;
    private final List<Measure> formulas;
    private final boolean needsBaseline;
    private final Breakdown rows;
    private final DiscountedSums sums;
    private final List<Period> horizons;
    private final List<Period> years;
    private final List<Period> discountedYears;
    private final List<Period> upToEachYear;

    private Valuation(Model model, TraceLayout layout, Report report, Runs runs) {
        this.runs = runs;
        this.traceValues = (layout.cycles() + 1L) * layout.width();
        this.totalCost = model.measures().size();
        this.report = report;
        this.measures = ReportedMeasure.of(model, report);
        this.formulas = model.measures().stream()
                .filter(measure -> measure.formula().isPresent())
                .toList();
        this.needsBaseline = formulas.stream()
                .anyMatch(measure -> measure.formula().orElseThrow().usesBaseline());
        this.rows = new Breakdown(layout, report.financing());
        this.sums = new DiscountedSums(model, layout, rows, report, measures);
        this.horizons = report.horizons().stream()
                .map(horizon -> Period.upTo(horizon, model.timeline()))
                .toList();
        this.years = Period.years(model.timeline());
        this.discountedYears =
                years.stream().map(year -> year.discountedFrom(year.from())).toList();
        double first = years.get(0).from();
        this.upToEachYear =
                years.stream().map(year -> year.discountedFrom(first)).toList();
    }

    /** The breakdown is the layout's, whatever the report says, since the traces hold no other. */
    public static Valuation of(Model model, TraceLayout layout, Report report, Runs runs) {
        return new Valuation(model, layout, report, runs);
    }

    public Runs runs() {
        return runs;
    }

    public Report report() {
        return report;
    }

    /** The model's measures in their order, then {@code total_cost}, then {@code net_social_value} where defined. */
    public List<ReportedMeasure> measures() {
        return measures;
    }

    public OptionalInt measure(String name) {
        return IntStream.range(0, measures.size())
                .filter(index -> measures.get(index).name().equals(name))
                .findFirst();
    }

    /** The index of {@code total_cost}. */
    public int totalCost() {
        return totalCost;
    }

    /** {@code payer}, then each dimension of the breakdown. The last level of each is {@link #ALL}. */
    public List<Axis> axes() {
        return rows.axes();
    }

    /** Each row's level on every axis. The last axis changes fastest. */
    public List<List<String>> rows() {
        return rows.labels();
    }

    /** The row that is {@link #ALL} on every axis. */
    public int allRow() {
        return rows().size() - 1;
    }

    /** How many years {@link #yearly} and {@link #cumulative} give; year 1 is period 0. */
    public int years() {
        return years.size();
    }

    public boolean needsBaseline() {
        return needsBaseline;
    }

    /** The length of {@link #totals}. */
    public int size() {
        return index(horizons.size(), 0, 0);
    }

    public int index(int period, int row, int measure) {
        return (period * rows().size() + row) * measures.size() + measure;
    }

    /** Discounted totals, with a period for each of the report's horizons. */
    public double[] totals(Trace run, @Nullable Trace baseline) {
        return over(horizons, run, baseline);
    }

    /** What falls in each year. */
    public double[] yearly(Trace run, @Nullable Trace baseline, boolean discounted) {
        return over(discounted ? discountedYears : years, run, baseline);
    }

    /** Discounted totals up to the end of each year. */
    public double[] cumulative(Trace run, @Nullable Trace baseline) {
        return over(upToEachYear, run, baseline);
    }

    /** Some of the undiscounted {@link #yearly} figures, by their {@link #index}. */
    public double[] yearlyAt(int[] places, Trace run, @Nullable Trace baseline) {
        return picked(years, places, run, baseline);
    }

    /** Some of the {@link #cumulative} figures, by their {@link #index}. */
    public double[] cumulativeAt(int[] places, Trace run, @Nullable Trace baseline) {
        return picked(upToEachYear, places, run, baseline);
    }

    /** How many traces are safe to hold together: {@code most}, or fewer where they are large. */
    public int tracesAtOnce(int most) {
        return (int) Math.max(1, Math.min(most, VALUES_AT_ONCE / traceValues));
    }

    /** Works out only the periods wanted, and a few at a time: all of them may be several times a large trace. */
    private double[] picked(List<Period> periods, int[] places, Trace run, @Nullable Trace baseline) {
        int block = index(1, 0, 0);
        int step = Math.max(1, VALUES_AT_ONCE / block);
        IntSummaryStatistics span = Arrays.stream(places).summaryStatistics();
        int end = span.getMax() / block + 1;
        double[] picked = new double[places.length];
        for (int from = span.getMin() / block; from < end; from += step) {
            double[] values = over(periods.subList(from, Math.min(end, from + step)), run, baseline);
            for (int place = 0; place < places.length; place++) {
                int at = places[place] - from * block;
                if (at >= 0 && at < values.length) {
                    picked[place] = values[at];
                }
            }
        }
        return picked;
    }

    public double[] over(List<Period> periods, Trace run, @Nullable Trace baseline) {
        if (formulas.isEmpty()) {
            return sums(run, periods);
        }
        FormulaSheet comparator = null;
        if (needsBaseline) {
            if (baseline == null) {
                throw new IllegalArgumentException("A formula of this model needs the baseline's trace");
            }
            comparator = baseline.run() == run.run() ? null : new FormulaSheet(this, baseline, null);
        }
        return new FormulaSheet(this, run, comparator).over(periods);
    }

    double[] sums(Trace run, List<Period> periods) {
        return sums.add(run, periods, runs);
    }

    List<Measure> formulas() {
        return formulas;
    }

    List<Period> yearPeriods() {
        return years;
    }
}
