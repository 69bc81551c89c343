package org.spillover.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.Valued;
import org.spillover.core.input.BadInputException;

class StepsTest {
    private static final String STATES = """
            states: {well: {}, ill: {}, dead: {absorbing: true}}
            start: {well: 1000}
            """;
    private static final String ROWS =
            "{well: {well: 0.8, ill: 0.15, dead: 0.05}, ill: {well: 0, ill: 0.7, dead: 0.3}, dead: {well: 0, ill: 0, dead: 1}}";
    private static final String MATRIX = "dimensions: {health: [well, ill, dead], next: [well, ill, dead]}\n"
            + "parameters: {chance: {by: [health, next], value: " + ROWS + "}}\nduration: 2 years\n";

    @ParameterizedTest
    @CsvSource({"1 year, 0.3, 0.2", "1 month, 0.3, 0.2", "1 week, 0.3, 0.2", "1 month, 0.7, 0.3", "1 month, 0, 0"})
    void jointYearlyProbabilitiesAddUpInAYear(String cycle, double ill, double dead) {
        Run run = Run.of(STATES + """
                cycle: %s
                duration: 1 year
                steps:
                  year:
                    yearly_probabilities: joint
                    flows: [{from: well, to: ill, yearly_probability: %s}, {from: well, to: dead, yearly_probability: %s}]
                """.formatted(cycle, ill, dead));
        int last = run.trace().layout().cycles();
        assertThat(run.people(last, "ill")).isCloseTo(1000 * ill, within(1e-9));
        assertThat(run.people(last, "dead")).isCloseTo(1000 * dead, within(1e-9));
    }

    @Test
    void jointYearlyProbabilitiesCompeteWithRatesAndMayNotSumPastOne() {
        String model = STATES + """
                cycle: 3 months
                steps:
                  year:
                    yearly_probabilities: joint
                    flows: [{from: well, to: ill, yearly_probability: 0.5}, {from: well, to: dead, EXIT}]
                """;
        Run run = Run.of(model.replace("EXIT", "rate: log(2)"));
        assertThat(run.people(4, "ill")).isCloseTo(375, within(1e-9));
        assertThat(run.people(4, "dead")).isCloseTo(375, within(1e-9));
        assertThatThrownBy(() -> Run.of(model.replace("EXIT", "yearly_probability: 0.75")))
                .hasMessageContaining("sum to 1.25");
    }

    @Test
    void aMatrixOfStatesIsAStepWhoseDiagonalIsTheRest() {
        Model model = Run.model(STATES + MATRIX + "steps: {year: {matrix: chance}}");
        assertThat(model.dynamics().diagonals()).containsExactlyInAnyOrder(0, 4, 8);
        assertThat(model.warnings()).isEmpty();
        assertThat(Run.of(model, Map.of()).people(2, "dead")).isCloseTo(135, within(1e-9));
        assertThat(Run.of(model, Map.of("chance.well.ill", 0.25)).people(1, "well"))
                .isCloseTo(700, within(1e-9));
    }

    @Test
    void aFormulaGivenAsAMatrixIsToldHowToScaleOne() {
        String model = STATES + """
                parameters: {chance: {by: [from, to], value: %s}, ratio: 0.5}
                formulas: {treated: ratio * chance}
                """.formatted(ROWS);
        String advised = "ratio * chance[from: well, to: ill]";
        assertThatThrownBy(() -> Run.model(model + "steps: {year: {matrix: treated}}"))
                .hasMessageContaining("'treated' is a formula");
        assertThat(Run.of(model + "steps: {year: [{from: well, to: ill, probability: '" + advised + "'}]}")
                        .people(1, "ill"))
                .isCloseTo(75, within(1e-9));
    }

    @Test
    void aMatrixMayChangeWithTime() {
        Run run = Run.of(STATES + """
                parameters:
                  chance:
                    by: [year, from, to]
                    partial: true
                    value: {1: {well: {well: 0.5, ill: 0.5}, ill: {dead: 0}}, 2+: {well: {well: 1, ill: 0}, ill: {dead: 0.1}}}
                steps: {year: {matrix: chance}}
                """);
        assertThat(run.people(3, "ill")).isCloseTo(405, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{matrix: chance}", "{from: person, probability: chance, set: {health: next}}"})
    void aMatrixMovesPeopleAlongADimension(String step) {
        Valued run = Valued.of(MATRIX + """
                states: {person: {by: [health]}}
                start: [{to: person, number: 1000, set: {health: well}}]
                measures: {deaths: {kind: stock, people: health == dead}}
                steps: {year: %s}
                """.formatted(step));
        assertThat(run.total("deaths")).isCloseTo(135, within(1e-9));
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            well: 0.8,           | well: 0.5,             | The row 'well' of 'chance' sums to 0.7, not to 1
            ill: 0, dead: 1      | ill: 0.1, dead: 0.9    | leads out of an absorbing state
            next: [well, ill     | next: [ill, well       | is no square matrix
            """)
    void aBadMatrixIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> Run.model(STATES + MATRIX.replace(right, wrong) + "steps: {year: {matrix: chance}}"))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {from: well, to: il, where: agee > 1, probability: onsett, earns: {costt: 1, life_years: price}} | 5
            {from: [wel, il], to: ded, probability: 1 +, set: {stagee: 1}}                                   | 5
            {from: well, to: ill, where: a, rate: b, number: c}                                              | 4
            {from: well, to: ill, where: a, rate: b}                                                         | 2
            {from: wel, to: ill, probability: {ill: 0.1}}                                                    | 1
            """)
    void everyFaultOfAFlowIsReported(String flow, int faults) {
        assertThatThrownBy(() -> Run.model(STATES + "steps:\n  year:\n    - " + flow))
                .isInstanceOfSatisfying(
                        BadInputException.class, e -> assertThat(e.problems()).hasSize(faults));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            case(one > 2, 1, one > 1, 1.2, 1.7)                       | 1.7
            min(3, 2 * one, 4) + max(0, -1, one)                      | 3
            (one in [1, 2]) + (one in [3]) + true                     | 2
            rate_from_probability(probability_from_rate(0.3 * one))   | 0.3
            weibull(0, 2, one) + exp(-1)                              | 1
            """)
    void aMeasuresFormulaHasTheFunctionsOfAnyExpression(String formula, double expected) {
        Valued run = Valued.of(STATES + """
                duration: 1 year
                steps: {}
                measures: {one: {kind: health, per_year: 0.001}, f: {formula: "%s"}}
                """.formatted(formula));
        assertThat(run.total("f")).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aBadFormulaIsOneFault() {
        assertThatThrownBy(() -> Run.model(STATES + "steps: {}\nmeasures: {f: {formula: cas(1)}, g: {formula: 2 * f}}"))
                .isInstanceOfSatisfying(
                        BadInputException.class, e -> assertThat(e.problems()).hasSize(1));
    }
}
