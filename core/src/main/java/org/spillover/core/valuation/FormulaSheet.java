package org.spillover.core.valuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.Measure;
import org.spillover.core.model.MeasureFormula;
import org.spillover.core.trace.Trace;

/** Works out one run's formula measures. What a formula may reach for, such as the first year, is made on demand. */
final class FormulaSheet {

    /** A run's figures for some periods, and the baseline's for the same ones. */
    private record Figures(
            FormulaSheet sheet,
            List<Period> periods,
            double[] values,
            @Nullable Figures baseline) {}

    private final Valuation valuation;
    private final Trace trace;
    private final @Nullable FormulaSheet baseline;
    private double @Nullable [] inputs;
    private @Nullable Figures years;

    /** @param baseline null if the run is its own baseline, or if no formula asks */
    FormulaSheet(Valuation valuation, Trace trace, @Nullable FormulaSheet baseline) {
        this.valuation = valuation;
        this.trace = trace;
        this.baseline = baseline;
    }

    double[] over(List<Period> periods) {
        return figures(periods).values();
    }

    private Figures figures(List<Period> periods) {
        return filled(new Figures(
                this, periods, valuation.sums(trace, periods), baseline == null ? null : baseline.figures(periods)));
    }

    private Figures years() {
        if (years == null) {
            List<Period> periods = valuation.yearPeriods();
            // Kept before it is filled, since the formulas of later years may read those of the first.
            years = new Figures(
                    this, periods, valuation.sums(trace, periods), baseline == null ? null : baseline.years());
            filled(years);
        }
        return years;
    }

    private double[] inputs() {
        if (inputs == null) {
            inputs = valuation.runs().inputsOf(trace);
        }
        return inputs;
    }

    private Figures filled(Figures figures) {
        for (int at = 0; at < figures.periods().size(); at++) {
            Period period = figures.periods().get(at);
            for (Measure measure : valuation.formulas()) {
                // Undiscounted periods are single years, for which a yearly formula is like any other.
                if (measure.kind() == Measure.Kind.FORMULA_BY_YEAR && period.discounted()) {
                    sumYears(measure.index(), figures, at);
                } else {
                    evaluate(measure, figures, at);
                }
            }
        }
        return figures;
    }

    private void evaluate(Measure measure, Figures figures, int period) {
        MeasureFormula formula = measure.formula().orElseThrow();
        for (int row = 0; row < valuation.rows().size(); row++) {
            figures.values()[valuation.index(period, row, measure.index())] =
                    formula.evaluate(new Cell(figures, period, row));
        }
    }

    private void sumYears(int measure, Figures figures, int at) {
        Period period = figures.periods().get(at);
        List<Period> yearPeriods = valuation.yearPeriods();
        for (int y = 0; y < yearPeriods.size() && y < period.year(); y++) {
            Period year = yearPeriods.get(y);
            if (year.from() < period.from()) {
                continue;
            }
            boolean whole = year.to() <= period.to();
            double[] values =
                    whole ? years().values() : over(List.of(new Period(year.from(), period.to(), year.year(), false)));
            for (int row = 0; row < valuation.rows().size(); row++) {
                figures.values()[valuation.index(at, row, measure)] +=
                        values[valuation.index(whole ? y : 0, row, measure)];
            }
        }
    }

    /** What a formula sees from one row of one period. */
    private record Cell(Figures figures, int period, int row) implements MeasureFormula.Scope {

        @Override
        public double measure(int index) {
            return figures.values()[valuation().index(period, row, index)];
        }

        @Override
        public double totalCost() {
            return measure(valuation().totalCost());
        }

        @Override
        public double input(int index) {
            return figures.sheet().inputs()[index];
        }

        @Override
        public double year() {
            return Math.ceil(figures.periods().get(period).year());
        }

        @Override
        public MeasureFormula.Scope baseline() {
            Figures baseline = figures.baseline();
            return baseline == null ? this : new Cell(baseline, period, row);
        }

        @Override
        public MeasureFormula.Scope all() {
            return new Cell(figures, period, valuation().allRow());
        }

        @Override
        public MeasureFormula.Scope firstYear() {
            return new Cell(figures.sheet().years(), 0, row);
        }

        private Valuation valuation() {
            return figures.sheet().valuation;
        }
    }
}
