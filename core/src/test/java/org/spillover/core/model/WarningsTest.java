package org.spillover.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.Valued;
import org.spillover.core.input.Problem;
import org.spillover.core.model.check.Warnings;

/** Each slip beside the right way to write it, which must pass without a word. */
class WarningsTest {
    private static final Map<String, String> MODEL = Map.of(
            "cycle", "1 month",
            "duration", "10 months",
            "dimensions", "{payer: {levels: [a, b], default: a}}",
            "strata", "[payer]",
            "states", "{well: {}, ill: {tunnel: 4}}",
            "start", "{well: 1, ill: 1}",
            "steps", "{}",
            "measures", "{m: {kind: cost, per_year: 1}}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            measures: {m: {kind: cost, per_cycle: {ill: 10 * (cycles_in_state > @)}}}            | 4 | 3 | Give it 'tunnel: 5'
            measures: {m: {kind: cost, per_cycle: {ill: cycles_in_state == @}}}                  | 4 | 3 | stops at 4
            measures: {m: {kind: cost, per_cycle: {ill: time_in_state >= @}}}                    | 0.5 | 0.25 | reaches 7
            measures: {m: {kind: cost, per_cycle: {ill: cycles_in_state == @}}}                  | 0 | 1 | singles out a cycles_in_state of 0
            measures: {m: {kind: cost, amount: "count(ill, by: payer, where: cycles_in_state > @)"}} | 6 | 2 | stops at 4
            parameters: {n: @}; steps: {s: {from: ill, to: well, where: cycles_in_state >= n}}   | 6 | 4 | reaches 6
            parameters: {p: {by: cycles_in_state, value: {1: 0.3, @: 0.2}, default: 0.1}}; steps: {s: {from: ill, to: well, probability: p}} | 5+ | 4+ | A table's entry here changes
            steps: {@ s: {from: ill, to: well, probability: time_in_state}}                      | `e: {to: ill, number: 1},` | `` | again with 0 in the next cycle
            counting: trapezoid; measures: {m: {kind: health, per_year: 0.5 ^ @}}                | time | year | use 'exact_time'
            formulas: {s: 0.5 ^ @}; measures: {m: {kind: stock, people: s}}                      | time | exact_time | use 'exact_time'
            counting: end; measures: {n: {kind: cost, per_year: 1}, m: {kind: cost, amount: "count(ill, by: payer)" @}}        | `` | `, counting: start` | as the cycle starts
            steps: {s: {from: well, to: ill, earns: {m: 1}}}; measures: {m: {kind: cost, counting: end @}} | `` | `, earned_at: arrival` | 'counting' has no effect
            steps: {s: {flows: [{from: ill, to: well, yearly_probability: 0.3}, {from: ill, rate: 1}] @}} | `` | `, yearly_probabilities: separate` | competes with other exits
            steps: {s: [{from: ill, to: well, yearly_probability: 0.3, where: payer == a}, {from: ill, yearly_probability: 0.1, where: payer == @}]} | a | b | competes with other exits
            steps: {s: {yearly_probabilities: joint, flows: {from: ill, to: well, @: 0.3}}}      | rate | yearly_probability | No flow of this step
            parameters: {p: 0.3}; steps: {s: {flows: [{from: ill, to: well, probability: "rescale_probability(p, 1)"}, {from: ill, rate: 1}] @}} | `` | `, yearly_probabilities: separate` | competes with other exits
            start: {to: ill, number: 1, set: {cycles_in_state: @}}; steps: {s: {from: ill, to: well, probability: time_in_state}} | 0 | 1 | in cycles 1 and 2
            steps: {s: {when: cycle == @, flows: {from: ill, to: well}}}                         | 11 | 10 | moves nobody
            steps: {s: {from: ill, to: well, probability: {ill: 0.1 @}}}                         | `, well: 0.2` | `` | this value has no effect
            steps: {s: {from: ill, @, transfers: {m: 5}}}                                        | to: well | set: {payer: b} | come to nothing
            setup: {s: {from: ill, to: well, @: 0.1}}                                            | rate | probability | No time passes
            groups: {some: [ill]}; steps: {s: {from: @, to: well}}                                | ill | some | Nothing uses the group
            cycle: [{length: 1 week, until: @}, 1 month]                                         | 1 year | 2 weeks | The model ends before
            steps: {s: {from: ill, earns: {@: 1}}}; measures: {m: {kind: cost, per_year: 1, earned_at: arrival}, n: {kind: cost, per_year: 1}} | n | m | 'earned_at' has no effect
            counting: end; steps: {s: {from: ill, earns: {m: 1}}}; measures: {m: {kind: cost @}} | `` | `, earned_at: arrival` | No measure follows
            dimensions: {payer: {levels: [a, b], default: a @}}                                              | `, to: 5` | `` | no effect beside 'levels'
            cycle: [{length: 1 week, until: 2 cycles}, 1 month]; steps: {s: {from: ill, to: well, @: 0.1}} | probability | rate | they differ in length
            cycle: [{length: 1 week, until: 2 cycles}, 1 month]; measures: {m: {kind: cost, @: 1}} | per_cycle | per_year | they differ in length
            """)
    void aSlipIsWarnedOfAtItsPlace(String keys, String slip, String right, String warning) {
        assertThat(warnings(keys.replace("@", slip))).singleElement().satisfies(found -> {
            assertThat(found.cause()).contains(warning);
            assertThat(found.place().line()).isPositive();
        });
        assertThat(warnings(keys.replace("@", right))).isEmpty();
    }

    @Test
    void aStudysValueCanLiePastATunnelsEnd() {
        Model model = Run.model("""
                duration: 10 years
                states: {well: {}, ill: {tunnel: 4}}
                parameters: {stay: 4}
                start: {ill: 1}
                steps: {s: {from: ill, to: well, where: cycles_in_state >= stay}}
                """);
        assertThat(Warnings.at(model, Stream.of(new double[] {3}))).isEmpty();
        assertThat(Warnings.at(model, Stream.of(new double[] {6})))
                .singleElement()
                .asString()
                .contains("'tunnel: 6'");
    }

    @Test
    void anUnusedFormulaIsStillParsed() {
        assertThat(warnings("formulas: {f: 1 + * 2}")).hasSize(2);
        assertThat(warnings("formulas: {f: {ill: (1}}")).hasSize(2);
        assertThat(warnings("formulas: {f: 1 + 2}"))
                .extracting(Problem::cause)
                .containsExactly("Nothing uses the formula 'f'.");
    }

    @Test
    void theTunnelThatIsOfferedIsLongEnough() {
        Valued run = Valued.of("""
                cycle: 1 month
                duration: 10 months
                states: {treated: {tunnel: 5}}
                start: {treated: 1}
                steps: {}
                measures: {drug: {kind: cost, per_cycle: {treated: "if(cycles_in_state > 4, 10, 100)"}}}
                """);
        assertThat(run.total("drug")).isEqualTo(460);
        assertThat(run.warnings()).isEmpty();
    }

    private static List<Problem> warnings(String keys) {
        StringBuilder yaml = new StringBuilder("\n" + keys.replace("; ", "\n") + "\n");
        MODEL.forEach((key, value) -> yaml.append(yaml.indexOf("\n" + key + ":") < 0 ? key + ": " + value + "\n" : ""));
        return Run.model(yaml.toString()).warnings();
    }
}
