package org.spillover.core.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.study.Clinic.PAIR;
import static org.spillover.core.study.Clinic.study;
import static org.spillover.core.study.Clinic.yearsLived;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Clinic;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;

class ValuationTest {
    private static final Percentage EXACT = withinPercentage(1e-10);
    private static final String FORMULAS = """
              averted: {formula: baseline(deaths) - deaths}
              cost_per_averted: {formula: (total_cost - baseline(total_cost)) / averted}
              cost_share: {formula: total_cost / all(total_cost)}
              remaining: {formula: living / first_year(living)}
              priced: {formula: price * year}
              late_deaths: {formula_by_year: deaths * (year >= 2)}
            """;

    @Test
    void discountsCostsAndHealthAtTheirOwnRatesAndNothingElse() {
        Study study = study(PAIR + "report: {discount: {costs: 6%, health: 1.5%}}");
        Valuation valuation = study.valuation();
        double[] totals = valuation.totals(Clinic.traces(study).get(1), null);

        double cost = 1000 * (14 + 100) * yearsLived(0.05, 10, 0.06);
        double qalys = 1000 * yearsLived(0.05, 10, 0.015);
        assertThat(totals).hasSize(valuation.size());
        assertThat(figure(valuation, totals, 1, "total_cost", "all")).isCloseTo(cost, EXACT);
        assertThat(figure(valuation, totals, 1, "qalys", "all")).isCloseTo(qalys, EXACT);
        assertThat(figure(valuation, totals, 1, "net_social_value", "all")).isCloseTo(1000 * qalys - cost, EXACT);
        assertThat(figure(valuation, totals, 0, "care_cost", "public")).isCloseTo(400 * 20 * (1 + 0.95 / 1.06), EXACT);
        assertThat(figure(valuation, totals, 0, "deaths", "all")).isCloseTo(97.5, EXACT);
        assertThat(figure(valuation, totals, 0, "living", "private")).isCloseTo(600 * 0.95 * 0.95, EXACT);
    }

    @Test
    void everyAxisOfABreakdownHasItsAll() {
        Study study = study("report: {by: [sex], horizons: [1]}");
        Valuation valuation = study.valuation();
        double[] totals = valuation.totals(Clinic.traces(study).get(0), null);
        int qalys = valuation.measure("qalys").orElseThrow();

        assertThat(valuation.rows())
                .extracting(row -> String.join(" ", row))
                .containsExactly(
                        "private female",
                        "private male",
                        "private all",
                        "public female",
                        "public male",
                        "public all",
                        "all female",
                        "all male",
                        "all all");
        assertThat(IntStream.range(0, 9)
                        .mapToDouble(row -> totals[valuation.index(0, row, qalys)])
                        .toArray())
                .containsExactly(new double[] {150, 450, 600, 100, 300, 400, 250, 750, 1000}, within(1e-9));
    }

    @Test
    void formulasSeeTheirRowTheBaselineAndTheRunsInputs() {
        Study study =
                study(Clinic.model(Clinic.TEXT + FORMULAS), "scenarios: {usual: {}, drug: {treated: true, price: 7}}");
        Valuation valuation = study.valuation();
        List<double[]> totals;
        try (LocalRuns runs = new LocalRuns(study, 2)) {
            totals = runs.totals(new long[] {1, 0}, valuation);
        }
        double[] drug = totals.get(0);

        assertThat(figure(valuation, drug, 0, "averted", "public")).isCloseTo(0.4 * (190 - 97.5), EXACT);
        assertThat(figure(valuation, drug, 0, "cost_per_averted", "all"))
                .isCloseTo((21 * 1950 - 14 * 1900) / 92.5, EXACT);
        assertThat(figure(valuation, drug, 1, "cost_share", "private")).isCloseTo(0.6 * 17 / 21, EXACT);
        assertThat(figure(valuation, drug, 1, "remaining", "all")).isCloseTo(Math.pow(0.95, 9), EXACT);
        assertThat(figure(valuation, drug, 1, "priced", "all")).isEqualTo(70);
        assertThat(figure(valuation, drug, 1, "late_deaths", "all")).isCloseTo(950 - 1000 * Math.pow(0.95, 10), EXACT);
        assertThat(figure(valuation, totals.get(1), 0, "averted", "all")).isZero();
        assertThat(figure(valuation, totals.get(1), 0, "cost_per_averted", "all"))
                .isNaN();
    }

    @Test
    void yearsAddUpToTheTotalAndTheCumulativeFiguresAreTheTotals() {
        Study study = study(Clinic.model(Clinic.TEXT + FORMULAS), PAIR + "report: {discount: 5%, horizons: [10]}");
        Valuation valuation = study.valuation();
        List<Trace> traces = Clinic.traces(study);
        double[] totals = valuation.totals(traces.get(1), traces.get(0));
        double[] yearly = valuation.yearly(traces.get(1), traces.get(0), true);

        assertThat(valuation.cumulative(traces.get(1), traces.get(0))).endsWith(totals);
        valuation.measures().stream()
                .filter(measure -> measure.name().equals(ReportedMeasure.NET_SOCIAL_VALUE)
                        || (measure.kind() != Measure.Kind.STOCK && measure.kind() != Measure.Kind.FORMULA))
                .forEach(measure -> assertThat(IntStream.range(0, 10)
                                .mapToDouble(year -> figure(valuation, yearly, year, measure.name(), "all"))
                                .sum())
                        .as(measure.name())
                        .isCloseTo(figure(valuation, totals, 0, measure.name(), "all"), EXACT));
        assertThat(figure(valuation, valuation.yearly(traces.get(1), traces.get(0), false), 2, "drug_cost", "all"))
                .isCloseTo(100_000 * 0.95 * 0.95, EXACT);
    }

    @Test
    void anotherReportNeedsNoNewRun() {
        Study study = study("");
        Study other = study("report: {discount: 7%, horizons: [3], qaly_value: 5}");
        assertThat(study.valuation(other.report()).totals(Clinic.traces(study).get(0), null))
                .isEqualTo(other.valuation().totals(Clinic.traces(other).get(0), null));
    }

    @Test
    void monthlyCyclesAreDiscountedByTheMonthAndAHorizonMayEndInMidYear() {
        Study study =
                study(steady("cycle: 1 month\nduration: 2 years"), "report: {discount: 3.5%, horizons: [0.5, 1.5]}");
        Valuation valuation = study.valuation();
        double[] totals = valuation.totals(Clinic.traces(study).get(0), null);

        double months = IntStream.range(0, 6)
                .mapToDouble(month -> Math.pow(1.035, -month / 12.0))
                .sum();
        assertThat(valuation.rows()).containsExactly(List.of("all"));
        assertThat(valuation.measure("net_social_value")).isEmpty();
        assertThat(figure(valuation, totals, 0, "total_cost", "all")).isCloseTo(4000 + 1000 * months, EXACT);
        assertThat(figure(valuation, totals, 1, "doubled", "all")).isCloseTo(2 * (4000 + 18_000), EXACT);
    }

    @Test
    void aRunInIsNeitherCountedNorDiscounted() {
        Study study = study(steady("cycle: 1 year\nduration: 5 years\nrun_in: 3 years"), "report: {discount: 10%}");
        Valuation valuation = study.valuation();
        assertThat(valuation.years()).isEqualTo(2);
        assertThat(figure(valuation, valuation.totals(Clinic.traces(study).get(0), null), 0, "total_cost", "all"))
                .isCloseTo(12_000 * (1 + 1 / 1.1), EXACT);
    }

    @Test
    void aLongCycleIsSharedAmongItsYears() {
        Study study = study(steady("cycle: 2 years\nduration: 4 years"), "");
        Valuation valuation = study.valuation();
        double[] yearly = valuation.yearly(Clinic.traces(study).get(0), null, false);
        assertThat(IntStream.range(0, valuation.years())
                        .mapToObj(year -> figure(valuation, yearly, year, "cost", "all")))
                .containsExactly(16_000.0, 12_000.0, 12_000.0, 12_000.0);
    }

    /** 1,000 people who never die, and cost 4 each to start with and 12 a year. */
    private static Model steady(String timeline) {
        return Clinic.model(timeline + """

                title: Steady
                states: {well: {}, dead: {absorbing: true}}
                start: [{to: well, number: 1000, earns: {cost: 4}}]
                steps: {year: [{from: well, to: dead, probability: 0}]}
                measures:
                  cost: {kind: cost, per_year: 12}
                  doubled: {formula_by_year: 2 * cost}
                """);
    }

    private static double figure(Valuation valuation, double[] figures, int period, String measure, String payer) {
        return figures[
                valuation.index(
                        period,
                        valuation.rows().indexOf(List.of(payer)),
                        valuation.measure(measure).orElseThrow())];
    }
}
