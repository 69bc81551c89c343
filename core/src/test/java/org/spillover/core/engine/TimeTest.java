package org.spillover.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTest {
    private static final Offset<Double> EXACT = within(1e-8);
    private static final String STEADY = """
            states: {a: {}}
            start: {a: 1}
            steps: {}
            measures:
              cost: {kind: cost, per_year: 1000}
              doubled: {formula_by_year: 2 * cost}
              clock: {kind: stock, people: exact_time}
            """;
    private static final String MONTHS_THEN_YEARS = "cycle: [{length: 1 month, until: 1 year}, 1 year]\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 weeks                                       | 0
            4 weeks                                       | 0
            10 days                                       | 0
            3 years                                       | 0
            7 weeks                                       | 1
            '[{length: 1 week, until: 6 months}, 2 years]' | 0
            '[{length: 1 month, until: 2 cycles}, 5 months]' | 1
            """)
    void anyHorizonAndDurationWorkWithAnyCycle(String cycle, int runIn) {
        Valued steady = Valued.of(STEADY + "cycle: " + cycle + "\nduration: " + (40 + runIn) + " years\n"
                + (runIn > 0 ? "run_in: 1 year\n" : "") + "report: {horizons: [0.01, 2.5, 5, 40]}");
        assertThat(steady.totals("cost")).containsExactly(new double[] {10, 2500, 5000, 40_000}, EXACT);
        assertThat(steady.totals("doubled")).containsExactly(new double[] {20, 5000, 10_000, 80_000}, EXACT);
        assertThat(steady.totals("clock")[1]).isCloseTo(2.5 + runIn, EXACT);
        assertThat(steady.yearly("cost"))
                .containsExactly(DoubleStream.generate(() -> 1000).limit(40).toArray(), EXACT);
    }

    @Test
    void ratesCurvesAndDiscountsFollowEachCyclesLength() {
        Valued run = Valued.of(MONTHS_THEN_YEARS + """
                duration: 4 years
                report: {discount: 10%}
                states: {a: {}, b: {}, c: {}, d: {tunnel: 20}, e: {}, dead: {absorbing: true}}
                start: {a: 1, b: 1, c: 1, d: 1, e: 1}
                steps:
                  deaths:
                    - {from: a, to: dead, rate: 0.1}
                    - {from: b, to: dead, yearly_probability: 0.1}
                    - {from: c, to: dead, probability: "weibull(time, 2, 5)"}
                    - {from: d, to: dead, probability: "weibull(time_in_state, 2, 5)"}
                measures: {cost: {kind: cost, per_year: {e: 12}}}
                """);
        assertThat(run.run().trace().layout().cycles()).isEqualTo(15);
        assertThat(run.run().people(15, "a")).isCloseTo(Math.exp(-0.4), EXACT);
        assertThat(run.run().people(15, "b")).isCloseTo(Math.pow(0.9, 4), EXACT);
        assertThat(run.run().people(15, "c")).isCloseTo(Math.exp(-0.64), EXACT);
        assertThat(run.run().people(15, "d")).isCloseTo(Math.exp(-0.64), EXACT);
        double months = IntStream.range(0, 12)
                .mapToDouble(month -> Math.pow(1.1, -month / 12.0))
                .sum();
        assertThat(run.total("cost")).isCloseTo(months + 12 / 1.1 + 12 / 1.21 + 12 / 1.331, EXACT);
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration: 5 years; report: {horizons: [7]}                    | Give one above 0 and up to 5.
            duration: 5 years; report: {horizons: [0]}                    | Give one above 0 and up to 5.
            duration: 6 years; counting: simpson; report: {horizons: [3]} | Use 2 or 4.
            duration: 6 years; counting: simpson; report: {horizons: [9]} | Use 6.
            cycle: [{length: 3 weeks, until: 1 year}, 1 year]             | Write 18 cycles or 17 cycles.
            cycle: [1 month, 1 year]                                      | needs an 'until'
            cycle: [{length: 4 months, until: 1 year}, 1 year]; counting: simpson | do not pair up
            """)
    void aRefusalOffersWhatWouldDo(String keys, String offer) {
        assertThatThrownBy(() -> Run.model(STEADY + keys.replace("; ", "\n"))).hasMessageContaining(offer);
    }

    /** Those who move are in 'passing' for just the count on their arrival, so that state must earn the same. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start                           | 1
            end                             | 1
            trapezoid                       | 1
            trapezoid                       | 20
            simpson                         | 1
            '{weights: [0.2, 1, 3, 1, 0.5]}' | 1
            """)
    void whatIsEarnedAtArrivalIsWeighedAndDatedAsThoseWhoArrive(String counting, int ages) {
        String model = "counting: " + counting + "\ndimensions: {age: {from: 1, to: " + ages + "}}\n" + """
                strata: [age]
                duration: 4 years
                earned_at: arrival
                report: {discount: 5%, horizons: [2, 4]}
                states: {well: {}, passing: {}, gone: {}}
                start: {well: 100 * age}
                steps:
                  year:
                    - {from: well, to: passing, probability: 0.3, earns: {by_flow: 50, in_full: 50}}
                    - {from: passing, to: gone}
                measures:
                  by_flow: {kind: cost}
                  in_full: {kind: count, earned_at: departure}
                  by_state: {kind: cost, per_cycle: {passing: 50}}
                """;
        Valued run = Valued.of(model);
        assertThat(run.totals("by_flow")).containsExactly(run.totals("by_state"), within(1e-6));
        assertThat(run.total("in_full")).isCloseTo(50 * 51 * ages * (ages + 1) / 2.0, within(1e-6));

        Simulator simulator = Run.simulator(run.run().model());
        List<RunInputs> once = List.of(Run.inputs(run.run().model(), Map.of()));
        assertThat(Run.numbers(simulator.run(once).get(0)))
                .isEqualTo(Run.numbers(simulator.run(once).get(0)));
    }

    @ParameterizedTest
    @CsvSource({"'{after: treat}', 100", "end, 100", "trapezoid, 50", "start, 0"})
    void anAmountIsCountedAsItsMeasureSays(String counting, double expected) {
        Valued run = Valued.of("""
                duration: 3 years
                report: {discount: 5%, horizons: [1, 3]}
                states: {a: {}, b: {}}
                start: {a: 1}
                steps: {treat: [{from: a, to: b}]}
                measures:
                  per_person: {kind: cost, counting: RULE, per_year: {b: 100}}
                  as_amount: {kind: cost, counting: RULE, amount: 100 * count(b)}
                """.replace("RULE", counting));
        assertThat(run.yearly("as_amount")[0]).isEqualTo(expected);
        assertThat(run.totals("as_amount")).containsExactly(run.totals("per_person"), EXACT);
    }

    @Test
    void aCurveOfTheExactTimeIsReadAtEachCount() {
        Valued run = Valued.of("""
                duration: 2 years
                counting: trapezoid
                states: {patient: {}}
                formulas: {survival: 0.5 ^ exact_time}
                start: {patient: 1}
                steps: {}
                measures: {life_years: {kind: health, per_year: survival}}
                """);
        assertThat(run.total("life_years")).isEqualTo(1.125);
        assertThat(run.warnings()).isEmpty();
    }
}
