package org.spillover.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.study.Clinic.PAIR;
import static org.spillover.core.study.Clinic.input;
import static org.spillover.core.study.Clinic.study;
import static org.spillover.core.study.Clinic.yearsLived;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.threshold.Threshold;
import org.spillover.core.analysis.tornado.Tornado;
import org.spillover.core.model.Model;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.trace.Trace;

class OneWayTest {
    private static final double USUAL = yearsLived(0.1, 10, 0);
    private static final double TREATED = yearsLived(0.05, 10, 0);

    @Test
    void aTornadoPutsTheWidestSwingFirst() {
        Study study = study(PAIR + """
                set: {price: 80}
                outcome: {measure: total_cost, payer: private}
                tornado: {care.public: [0, 90], care.private: [5, 15], price: [50, 150]}
                """);
        Tornado.Result result = tornado(study);

        assertThat(study.outcome().orElseThrow().label())
                .isEqualTo("Change in total_cost, drug against usual, payer private, 10 years");
        assertThat(result.base().value()).isCloseTo(600 * (90 * TREATED - 10 * USUAL), within(1e-6));
        assertThat(result.swings())
                .extracting(swing -> swing.bar().parameter())
                .containsExactly("price", "care.private", "care.public");
        assertThat(result.swings().get(0).atLow().value()).isCloseTo(600 * (60 * TREATED - 10 * USUAL), within(1e-6));
        assertThat(result.swings().get(1).atHigh().value()).isCloseTo(600 * (95 * TREATED - 15 * USUAL), within(1e-6));
    }

    @Test
    void aTornadoOfAllSpansEachUncertainInputsInterval() {
        Study study = study(PAIR + """
                set: {relative_risk: 0.5}
                uncertainty: {draws: 2, distributions: {price: "gamma(low: 80, high: 130)"}}
                outcome: {measure: icer}
                tornado: all
                """);
        List<Tornado.Bar> bars = study.part(Tornado.class).orElseThrow().bars();
        assertThat(bars)
                .extracting(Tornado.Bar::parameter)
                .containsExactly("price", "death_risk", "mix.private", "mix.public");
        assertThat(List.of(bars.get(0).low(), bars.get(0).high())).containsExactly(80.0, 130.0);
        assertThat(tornado(study).base().value()).isCloseTo(14 + 100 * TREATED / (TREATED - USUAL), within(1e-9));

        long privateShareLow = study.runOf(new RunId("tornado", 0, 5, 0));
        assertThat(input(study, privateShareLow, "mix.private")).isCloseTo(0.503, within(0.001));
        assertThat(input(study, privateShareLow, "mix.private") + input(study, privateShareLow, "mix.public"))
                .isCloseTo(1, within(1e-15));
    }

    @Test
    void findsThePriceThatMeetsAnIcerAtEachGridPoint() {
        Study study = study(PAIR + """
                grid: {care: [0, 30]}
                outcome: {measure: icer}
                threshold: {parameter: price, from: 0, to: 1e6, target: 500}
                """);
        assertThat(threshold(study, 0).value().orElseThrow())
                .isCloseTo(500 * (1 - USUAL / TREATED), withinPercentage(1e-7));
        assertThat(threshold(study, 1).value().orElseThrow())
                .isCloseTo(470 * (1 - USUAL / TREATED), withinPercentage(1e-7));
    }

    @Test
    void thePoleOfAnIcerIsNotTakenForAThreshold() {
        Study study = study(PAIR
                + "outcome: {measure: icer}\nthreshold: {parameter: relative_risk, from: 0.9, to: 1.13, target: 50}");
        assertThat(threshold(study, 0).value()).isEmpty();
        assertThat(threshold(study, 0).reason()).startsWith("The outcome does not cross 50 in this range: it is ");
    }

    @Test
    void aParameterThatTellsTheScenariosApartVariesInTheOutcomesAlone() {
        Study study = study("""
                scenarios: {usual: {}, other: {treated: true, price: 1}, drug: {treated: true, price: 60}}
                outcome: {scenario: drug, against: other, measure: total_cost}
                threshold: {parameter: price, from: 0, to: 10}
                """);
        assertThat(threshold(study, 0).value().orElseThrow()).isCloseTo(1, within(1e-9));
        assertThat(study.warnings()).singleElement().asString().contains("varied in 'drug' alone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (price - 3) * (price - 8) | 3 | ""
            price - 10                | 10 | ""
            price + 1                 |   | The outcome does not cross 0 in this range: it is 1 at price = 0 and 11 at 10.
            if(price > 4, 1, -1)      |   | The outcome jumps past 0 at price = 4 without meeting it.
            0 * price                 |   | The outcome is 0 both at price = 0 and at 10, so it seems not to depend on this parameter.
            """)
    void takesTheLowestCrossingOrSaysWhyThereIsNone(String formula, Double value, String reason) {
        Model model = Clinic.model(Clinic.TEXT + "  shape: {formula: '" + formula + "'}");
        Threshold.Solution solution = threshold(
                study(
                        model,
                        "outcome: {measure: shape, of: value}\nthreshold: {parameter: price, from: 0, to: 10, target: 0}"),
                0);
        assertThat(solution.reason()).isEqualTo(reason);
        assertThat(solution.value().orElse(-1)).isCloseTo(value == null ? -1 : value, within(1e-9));
    }

    @Test
    void givesNothingUntilItsRunsHaveFinished() {
        Study study =
                study(PAIR + "outcome: {measure: qalys}\ntornado: all\nthreshold: {parameter: price, from: 0, to: 1}");
        RunSource unfinished = new RunSource() {
            @Override
            public <T> List<T> read(long[] runs, Function<Trace, T> reduce) {
                return Collections.nCopies(runs.length, null);
            }
        };
        assertThat(study.part(Tornado.class).orElseThrow().result(study, study.valuation(), unfinished, 0))
                .isEmpty();
        assertThat(study.part(Threshold.class).orElseThrow().solution(study, unfinished, 0))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            scenario: usual, measure: qalys      | tornado: all                  | 'usual' is the comparator
            measure: qalys, where: {sex: male}   | tornado: all                  | Add it to the report's 'by'
            measure: qalys, horizon: 12          | tornado: all                  | past the model's end
            measure: qalys, horizon: 2, year: 2  | tornado: all                  | but not both
            measure: qalys, effect: deaths       | tornado: all                  | belong with 'measure: icer'
            measure: qalys                       | tornado: every                | A tornado is 'all'
            measure: qalys                       | tornado: {}                   | at least one parameter
            measure: qalys                       | tornado: {price: [1, 2, 3]}   | two values
            measure: qalys                       | tornado: {price: [2, 1]}      | must come first
            measure: qalys                       | threshold: {parameter: first_year, from: 1, to: 3} | Try its values in a grid
            measure: qalys                       | threshold: {parameter: price, from: 3, to: 1}      | 'to' must be above 'from'
            measure: icer                        | threshold: {parameter: price, from: 1, to: 3}      | 'target' is missing
            """)
    void refuses(String outcome, String analysis, String message) {
        assertThat(Clinic.errors(PAIR + "outcome: {" + outcome + "}\n" + analysis))
                .singleElement()
                .asString()
                .contains(message);
    }

    private static Tornado.Result tornado(Study study) {
        try (LocalRuns runs = new LocalRuns(study, 2)) {
            return study.part(Tornado.class)
                    .orElseThrow()
                    .result(study, study.valuation(), runs, 0)
                    .orElseThrow();
        }
    }

    private static Threshold.Solution threshold(Study study, int point) {
        try (LocalRuns runs = new LocalRuns(study, 2)) {
            return study.part(Threshold.class)
                    .orElseThrow()
                    .solution(study, runs, point)
                    .orElseThrow();
        }
    }
}
