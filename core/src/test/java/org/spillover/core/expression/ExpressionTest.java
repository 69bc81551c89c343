package org.spillover.core.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spillover.core.engine.Run;
import org.spillover.core.input.BadInputException;

class ExpressionTest {

    private static double valueOf(String expression) {
        return Run.of("""
                cycle: 3 months
                dimensions: {stage: [F0, F1, F2], size: [1, 5, 10]}
                states: {a: {}}
                parameters:
                  cost: {by: stage, value: {F0..F1: 10, F2: 40}}
                  first: {one_of: stage, or: [never], value: F1}
                  plan: {one_of: [risk-based, universal], value: risk-based}
                formulas:
                  doubled: 2 * cost
                  loop: 1 + loop
                start: {a: 1}
                steps: {}
                measures:
                  it:
                    kind: count
                    per_cycle: >-
                      %s
                """.formatted(expression)).earned(1, "it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - 4 / 2                           | 5
            10 - 4 - 3                                  | 3
            -2 ^ 2                                      | -4
            2 ^ 3 ^ 2                                   | 512
            2 ^ -1 * 4                                  | 2
            3% * 1e5 + 1_000                            | 4000
            not 1 > 2 and 3 >= 3 or false               | 1
            mod(-1, 12) + round(2.5) + floor(-0.5)      | 13
            min(3, 1, 2) + max(3, 1, 2)                 | 4
            case(1 > 2, 10, 2 > 1, 20, 30)              | 20
            if(true, 7, 0 / 0)                          | 7
            sum(cost, stage)                            | 60
            sum(cost * size, stage, size)               | 960
            sum(2, stage)                               | 6
            share(cost, stage)[stage: F2] * 3           | 2
            sum(cost * (stage >= first), stage)         | 50
            sum(cost * (stage in [F0, F2]), stage)      | 50
            cost[stage: first + 1] + doubled[stage: F0] | 60
            sum(if(stage < F2, doubled[stage: stage + 1], 0), stage) | 100
            (first < never) + index(first)              | 2
            plan == 'risk-based'                        | 1
            probability_from_rate(log(16))              | 0.5
            probability_from_rate(log(2), 2)            | 0.75
            rate_from_probability(0.5) / log(2)         | 4
            rescale_probability(0.75, 0.5)              | 0.5
            """)
    void evaluates(String expression, double expected) {
        assertThat(valueOf(expression)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 +                  | Expected a number or a name at the end of '1 +'
            (1                   | Expected ')'
            1 2                  | Expected an operator but found '2', after '1'
            1 < 2 < 3            | Join two comparisons with 'and'
            first = F1           | Compare with '=='
            cost.F0              | Pick one entry
            coast                | Unknown name 'coast'. Did you mean 'cost'?
            expp(1)              | Unknown function 'expp'. Did you mean 'exp'?
            exp(1, 2)            | exp(...) takes 1 argument, but has 2
            first == F9          | Unknown level 'F9'
            first == plan        | Expected one of F0, F1, F2, never, but found one of risk-based, universal
            2 * first            | Expected a number, but found one of F0
            cost                 | This varies by stage, which people in 'a' do not have
            cost[size: 1]        | 'cost' has no key 'size'
            loop                 | 'loop' is defined by itself
            calendar_year        | needs the model's 'start_year'
            """)
    void refuses(String expression, String message) {
        assertThatThrownBy(() -> valueOf(expression))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageStartingWith("model.yaml:");
    }

    @Test
    void depthIsBoundedHoweverItIsReached() {
        for (String deep : new String[] {
            "(".repeat(5000) + "1" + ")".repeat(5000), "1" + " + 1".repeat(5000), "-".repeat(5000) + "1"
        }) {
            assertThatThrownBy(() -> valueOf(deep)).hasMessageContaining("SPILLOVER_MAX_EXPRESSION_DEPTH");
        }
    }

    static Stream<Arguments> curves() {
        return Stream.of(
                curve("exponential(time, 0.3)", t -> Math.exp(-0.3 * t)),
                curve("weibull(time, 1.7, 2.5)", WeibullDistribution.of(1.7, 2.5)::survivalProbability),
                curve("weibull_ph(time, 0.6, 0.2)", t -> Math.exp(-0.2 * Math.pow(t, 0.6))),
                curve("gompertz(time, 0.4, 0.1)", t -> Math.exp(-0.1 / 0.4 * Math.expm1(0.4 * t))),
                curve("gompertz(time, 0, 0.1)", t -> Math.exp(-0.1 * t)),
                curve("loglogistic(time, 2, 1.5)", t -> 1 / (1 + t * t / 2.25)),
                curve("lognormal(time, 0.5, 0.8)", LogNormalDistribution.of(0.5, 0.8)::survivalProbability));
    }

    private static Arguments curve(String probability, DoubleUnaryOperator survival) {
        return Arguments.of(probability, survival);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("curves")
    void aCohortFollowsItsSurvivalCurve(String probability, DoubleUnaryOperator survival) {
        Run run = Run.of("""
                cycle: 1 month
                states: {well: {}, dead: {absorbing: true}}
                start: {well: 1}
                steps: {deaths: [{from: well, to: dead, probability: "%s"}]}
                """.formatted(probability));
        for (int month : new int[] {1, 7, 36}) {
            assertThat(run.people(month, "well")).isCloseTo(survival.applyAsDouble(month / 12.0), within(1e-12));
        }
    }
}
