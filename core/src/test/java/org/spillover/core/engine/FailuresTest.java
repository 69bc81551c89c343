package org.spillover.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.model.Model;

class FailuresTest {
    private static final String AGED = """
            dimensions: {age: {from: 60, to: 80}}
            strata: [age]
            states: {well: {}, ill: {}, dead: {absorbing: true}}
            start: [{to: well, set: {age: 78}, number: 10}]
            steps:
              year:
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {from: well, to: ill, probability: cycle * 0.75} | model.yaml:7:7: In cycle 2, the flow 'well to ill' in step 'year' has the probability 1.5 for well (age 78)
            {from: well, to: ill, probability: -0.1}         | has the probability -0.1 for well (age 78)
            {from: well, to: ill, yearly_probability: 1.5}   | has the probability 1.5
            {from: well, to: ill, rate: -1}                  | has the probability -1.71
            {from: well, to: ill, probability: 0 / 0}        | has the probability undefined
            {from: well, to: ill, where: 0 / 0 > 1}          | has the probability undefined
            {from: well, set: {age: age + 1}}                | In cycle 3, the flow 'well' in step 'year' sends well (age 80) to a cell that does not exist: age 81
            {from: well, to: ill, number: 6}                 | In cycle 2, the flow 'well to ill' in step 'year' asks for 2 more people than there are
            {from: ill, to: dead, number: 1}                 | In cycle 1, the flow 'ill to dead' in step 'year' asks for 1 more
            {to: ill, set: {age: 60}, number: -1}            | has the number -1
            {from: well, earns: {life_years: 1 / 0}}         | the value of 'life_years' is infinite for well (age 78)
            """)
    void anImpossibleValueNamesTheFlowTheCellAndTheCycle(String flow, String message) {
        assertThatThrownBy(() -> Run.of(AGED + "    - " + flow))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            to: ill, probability: risk                           | 'risk' has no entry for age 79
            to: ill, rate: "if(age > 70, 2 * risk, 0 / 0)"       | 'risk' has no entry for age 79
            to: ill, where: risk > 0, yearly_probability: 0.1    | 'risk' has no entry for age 79
            to: ill, probability: "twice[age: age + 1]"          | 'risk' has no entry for age 79
            to: ill, probability: "sum(risk, age)"               | 'risk' has no entry for age
            earns: {life_years: by_cycle}                        | 'by_cycle' has no entry for cycle 2
            set: {age: 78 + 0 * by_cycle}                        | 'by_cycle' has no entry for cycle 2
            to: ill, probability: "twice[age: age + 9]"          | a level that age does not have: 87
            to: ill, probability: count(ill) / count(ill)        | It comes from 0 / 0.
            to: ill, probability: log(70 - age)                  | It comes from log(-8).
            """)
    void anUndefinedValueNamesItsCause(String flow, String cause) {
        String model = """
                dimensions: {age: {from: FIRST, to: 81}}
                strata: [age]
                states: {well: {}, ill: {}}
                parameters:
                  risk: {by: age, value: {78: 0.1}, partial: true}
                  by_cycle: {by: cycle, value: {1: 0.1}}
                formulas: {twice: 2 * risk}
                start: {to: well, number: 10, set: {age: 78}}
                steps:
                  birthday: {when: cycle > 1, flows: {from: alive, set: {age: age + 1}}}
                  year: {from: well, FLOW}
                """.replace("FLOW", flow);
        // Few ages put runs along the rows, and many the ages.
        for (String first : List.of("78", "40")) {
            assertThatThrownBy(() -> Run.of(model.replace("FIRST", first)))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining(cause);
        }
    }

    @Test
    void exitsMayNotSumPastOne() {
        assertThatThrownBy(() -> Run.of(AGED
                        + "    [{from: well, to: ill, probability: 0.5}, {from: well, to: dead, probability: 0.75}]"))
                .hasMessageContaining(
                        "In cycle 1, the probabilities of 'well to ill' and 'well to dead' in step 'year' sum to 1.25 for well (age 78)");
    }

    @Test
    void aLabelCannotBreakTheMessagesLine() {
        assertThatThrownBy(() -> Run.of(AGED + "    - {from: well, to: ill, probability: 2, label: \"a\\nb\"}"))
                .hasMessageContaining("has the probability 2")
                .hasMessageNotContaining("\n");
    }

    @Test
    void roundingIsNoFailure() {
        Run run = Run.of(
                AGED
                        + "    [{from: well, to: ill, probability: 0.1 + 0.2}, {from: well, to: dead, probability: 0.7 + 1e-13}]");
        assertThat(run.people(1, "well")).isZero();
    }

    @Test
    void aBadValueThatMeetsNobodyDoesNoHarm() {
        Run run = Run.of(AGED + "    - {from: well, to: ill, probability: 'if(age < 70, 0 / 0, 0.5)'}");
        assertThat(run.people(1, "ill")).isEqualTo(5);
    }

    @Test
    void theRunToBlameIsNamedAndTheSimulatorGoesOn() {
        Model model = Run.model("""
                states: {a: {}, b: {}}
                parameters: {p: 0.5}
                start: {a: 8}
                steps:
                  there: [{from: a, to: b, probability: p * cycle / 3}, {from: b, to: a, probability: 0.5}]
                """);
        Simulator simulator = Run.simulator(model);
        RunInputs good = Run.inputs(model, Map.of());
        RunInputs bad = new RunInputs(7, new double[] {2}, good.chanceSeed());
        assertThatThrownBy(() -> simulator.run(List.of(good, bad, good)))
                .isInstanceOfSatisfying(
                        RunFailedException.class, e -> assertThat(e.run()).isEqualTo(7));
        assertThat(Run.numbers(simulator.run(List.of(good, good, good)).get(1)))
                .isEqualTo(Run.numbers(Run.of(model, Map.of()).trace()));
    }
}
