package org.spillover.core.engine.individual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.analysis.Asked.number;
import static org.spillover.core.engine.individual.Followed.isWithinFourErrors;
import static org.spillover.core.engine.individual.Followed.people;
import static org.spillover.core.engine.individual.Followed.row;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.expression.Logarithm;
import org.spillover.core.input.BadInputException;
import org.spillover.core.run.StudyRunner;

class ContinuousTimeTest {
    /** Everybody falls ill at 1.3 years. */
    private static final String ILLNESS = """
            time: continuous
            cycle: 1 year
            duration: 4 years
            states: {well: {}, ill: {}, dead: {absorbing: true}}
            parameters: {by_age: {by: age, value: {0-61: 0.1, 62+: 0.4}}}
            formulas: {age: 60 + time}
            start: {well: 1}
            steps:
              life:
                - {from: well, to: ill, after: 1.3, earns: {test: 100}}
                - {from: ill, to: dead, %s}
            measures:
              test: {kind: cost}
              care: {kind: cost, per_year: {ill: "%s"}}
              living: {kind: stock, people: 1}
              years_ill: {kind: stock, people: {ill: time_in_state}}
            """;

    /** Weibull fits to the EBMT registry, as in hesim's benchmark. Answers are by numerical convolution. */
    private static final String TRANSPLANT = """
            time: continuous
            cycle: 0.1 years
            duration: 10 years
            report: {discount: 3.0454534%}
            states: {tx: {}, rec: {}, ae: {}, both: {}, relapse: {absorbing: true}, death: {absorbing: true}}
            start: {tx: 1}
            steps:
              life:
                - {from: tx, to: rec, rate: "weibull(time_in_state, 0.43394, 1.5009)"}
                - {from: tx, to: ae, rate: "weibull(time_in_state, 0.38216, 1.917)"}
                - {from: tx, to: relapse, rate: "weibull(time_in_state, 0.70428, 57.312)"}
                - {from: tx, to: death, rate: "weibull(time_in_state, 0.49789, 74.639)"}
                - {from: rec, to: both, rate: "weibull(time_in_state, 0.22818, 137.54)"}
                - {from: rec, to: relapse, rate: "weibull(time_in_state, 0.51164, 94.696)"}
                - {from: rec, to: death, rate: "weibull(time_in_state, 0.50231, 3684)"}
                - {from: ae, to: both, rate: "weibull(time_in_state, 0.302, 2.0604)"}
                - {from: ae, to: relapse, rate: "weibull(time_in_state, 0.55852, 244.55)"}
                - {from: ae, to: death, rate: "weibull(time_in_state, 0.42801, 23.642)"}
                - {from: both, to: relapse, rate: "weibull(time_in_state, 0.48517, 108.35)"}
                - {from: both, to: death, rate: "weibull(time_in_state, 0.47613, 132.92)"}
            measures:
              in_tx: {kind: health, per_year: {tx: 1}}
              in_both: {kind: health, per_year: {both: 1}}
              in_rec: {kind: count, per_year: {rec: 1}}
            """;

    @Test
    void clocksThatRestartGiveTheKnownSharesAndYears() {
        Asked asked = people(200_000, TRANSPLANT);
        var totals = asked.rows("totals");
        var shares = asked.rows("people");

        isWithinFourErrors(row(totals, "in_tx"), "value", 0.62209);
        isWithinFourErrors(row(totals, "in_both"), "value", 2.28372);
        isWithinFourErrors(row(totals, "in_rec"), "value", 2.21986);
        List<List<Double>> known = List.of(
                List.of(0.50626, 0.18095, 0.15097, 0.09980, 0.01703, 0.04499),
                List.of(0.00809, 0.18781, 0.03944, 0.26455, 0.23400, 0.26612));
        for (int at = 0; at < 2; at++) {
            int cycle = at == 0 ? 1 : 100;
            var found =
                    shares.stream().filter(row -> number(row, "cycle") == cycle).toList();
            for (int state = 0; state < 6; state++) {
                double share = known.get(at).get(state);
                assertThat(number(found.get(state), "people"))
                        .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / 200_000)));
            }
        }
    }

    /** The answers are from stepping the state shares by 0.0025 years. */
    @Test
    void theHipModelHasItsKnownMeans() {
        var totals = Asked.example("hip-individuals").rows("totals");

        isWithinFourErrors(row(totals, "Standard", "qalys"), "value", 15.4162);
        isWithinFourErrors(row(totals, "Standard", "total_cost"), "value", 512.83);
        isWithinFourErrors(row(totals, "Standard", "revisions"), "value", 0.06258);
        isWithinFourErrors(row(totals, "New", "total_cost"), "value", 610.41);
        isWithinFourErrors(row(totals, "New", "revisions"), "value", 0.01666);
        isWithinFourErrors(row(totals, "New", "qalys"), "delta", 15.4641 - 15.4162);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "by_age | 0.87",
                "0.5 * (time_in_state < 1) | 0.5",
                "0.1 * year | 0.84",
                "0.01 * floor(min(age, 62)) | 1.667",
                "0.3 * (mod(time, 1) >= 0.5) | 0.45",
                "exponential(time, 0.2) | 0.54",
                "weibull(time, 2, 5) | 0.5724",
                "weibull_ph(time_in_state, 2, 0.1) + by_age | 1.599",
                "if(time < 2, 1, 0.5) * weibull_ph(time, 2, 0.1) | 0.831",
                "gompertz(age, 0.1, 0.001) | 1.42409",
                "gompertz(time_in_state, -1, 0.5) | 0.46640",
                "loglogistic(time_in_state, 2, 2.7) | 0.69315",
                "lognormal(time, log(4), 1) | 0.55328"
            })
    void survivalFollowsTheHazard(String rate, double cumulativeHazard) {
        var rows =
                people(40_000, ILLNESS.formatted("rate: \"" + rate + "\"", "1")).rows("totals");

        isWithinFourErrors(row(rows, "living"), "value", Math.exp(-cumulativeHazard));
    }

    @ParameterizedTest
    @CsvSource({"0", "0.035", "0.1"})
    void rewardsAreDiscountedFromTheirOwnTimesAtAnyRateAskedFor(double rate) {
        assertEarns("10", t -> 10, rate);
        assertEarns("if(time_in_state < 0.5, 7, by_age)", t -> t < 1.8 ? 7 : t < 2 ? 0.1 : 0.4, rate);
        assertEarns("exp(-2 * time_in_state) + time", t -> Math.exp(-2 * (t - 1.3)) + t, rate);
    }

    private static void assertEarns(String written, DoubleUnaryOperator reward, double rate) {
        var rows = people(2, ILLNESS.formatted("after: 2.2", written)).rows("totals?discount=" + rate);
        double exact = IntStream.range(0, 22_000)
                .mapToDouble(step -> 1.3 + (step + 0.5) * 1e-4)
                .map(t -> reward.applyAsDouble(t) * Math.pow(1 + rate, -t) * 1e-4)
                .sum();

        assertThat(number(row(rows, "care"), "value")).isCloseTo(exact, withinPercentage(1e-3));
        assertThat(number(row(rows, "test"), "value"))
                .isCloseTo(100 * Math.pow(1 + rate, -1.3), withinPercentage(1e-3));
    }

    @Test
    void aStockIsReadAtTheHorizonAndAHistoryHasExactTimes() {
        Asked asked = people(2, ILLNESS.formatted("after: 2.2", "1"));

        assertThat(number(row(asked.rows("totals?horizon=3"), "years_ill"), "value"))
                .isCloseTo(1.7, within(1e-12));
        assertThat(asked.rows("history?person=2").stream().map(row -> row.get("time")))
                .containsExactly(0.0, 1.3, 3.5);
    }

    @Test
    void aTraitCountsEventsAndTheTimeSinceOne() {
        var rows = people(40_000, """
                time: continuous
                cycle: 1 year
                duration: 3 years
                states: {well: {}}
                traits: {falls: 0, last_fall: -9}
                start: {well: 1}
                steps: {life: [{from: well, rate: 0.5, set: {falls: falls + 1, last_fall: time}}]}
                measures:
                  fallen: {kind: stock, people: falls}
                  recently: {kind: stock, people: time - last_fall < 1}
                """).rows("totals");

        isWithinFourErrors(row(rows, "fallen"), "value", 1.5);
        isWithinFourErrors(row(rows, "recently"), "value", 1 - Math.exp(-0.5));
    }

    /** Those who have not fallen in their first year stay at home, whatever happens later. */
    @Test
    void theConditionOfAFixedStayIsReadOnce() {
        var rows = people(20_000, """
                time: continuous
                cycle: 1 year
                duration: 5 years
                states: {home: {}, care: {}}
                traits: {falls: 0}
                start: {home: 1}
                steps:
                  life:
                    - {from: home, rate: 0.5, set: {falls: falls + 1}}
                    - {from: home, to: care, after: 1, where: falls > 0}
                measures: {in_care: {kind: stock, people: {care: 1}}}
                """).rows("totals");

        isWithinFourErrors(row(rows, "in_care"), "value", 1 - Math.exp(-0.5));
    }

    /** Each person has a hazard ratio and an age of their own, and their payer changes at 65. */
    @Test
    void peopleWhoDifferHaveTheirOwnHazardsAndPayers() {
        var rows = people(40_000, """
                time: continuous
                cycle: 1 year
                duration: 4 years
                report: {discount: 0}
                dimensions: {payer: [plan, public]}
                strata: [payer]
                states: {well: {}, dead: {absorbing: true}}
                traits: {old: {draw: "bernoulli(p: 0.5)"}}
                formulas: {age: 54 + 10 * old + time}
                start: [{to: well, number: 1, set: {payer: plan}}]
                steps:
                  life:
                    - {from: well, to: dead, rate: "(1 + old) * weibull_ph(age, 2, 0.001)", earns: {funerals: 10}}
                    - {from: well, where: payer == plan and age >= 65, set: {payer: public}, rate: 1e9}
                measures:
                  living: {kind: stock, people: 1}
                  funerals: {kind: cost, paid_by: public}
                """).rows("totals");
        Function<String, List<Map<String, Object>>> of = payer ->
                rows.stream().filter(row -> payer.equals(row.get("payer"))).toList();
        double young = Math.exp(-0.001 * (58 * 58 - 54 * 54)) / 2;
        double old = Math.exp(-0.002 * (68 * 68 - 64 * 64)) / 2;

        isWithinFourErrors(row(of.apply("plan"), "living"), "value", young);
        isWithinFourErrors(row(of.apply("public"), "living"), "value", old);
        isWithinFourErrors(row(of.apply("public"), "funerals"), "value", 10 * (1 - young - old));
    }

    @Test
    void aRunHasTheSameBitsWhateverInputsCameBeforeIt() {
        var study = Asked.of(
                        ILLNESS.formatted("rate: by_age", "1"),
                        "scenarios: {a: {}, b: {by_age: 0.2}}\nindividuals: {people: 30000}")
                .study;

        assertThat(StudyRunner.of(study).run(0, 4).get(3).valuesUnsafe())
                .isEqualTo(StudyRunner.of(study).run(3, 1).get(0).valuesUnsafe());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "probability: 0.1 | 1 | takes a 'rate'",
                "rate: 0.1 * exp(time) | 1 | changes smoothly",
                "rate: count(ill) | 1 | do not interact",
                "rate: cycle | 1 | no meaning in continuous time",
                "rate: \"1 - weibull(time, 2, 5)\" | 1 | and no more",
                "rate: \"weibull(12 * time, 2, 5)\" | 1 | a clock in years",
                "after: time | 1 | cannot change during it",
                "rate: 1 | weibull(time, 2, 5) | only in a 'rate'",
                "rate: 1 | exp(time) > 9 | cannot be worked out"
            })
    void whatCannotBeExactIsRefusedByName(String amount, String reward, String complaint) {
        assertThatThrownBy(() -> people(2, ILLNESS.formatted(amount, reward)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate: -1 | a rate that is -1",
                "after: -1 | a stay that is -1",
                "rate: \"weibull(time, -2, 5)\" | undefined"
            })
    void anImpossibleHazardFailsTheRun(String amount, String complaint) {
        assertThatThrownBy(() -> people(2, ILLNESS.formatted(amount, "1")).rows("totals"))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining(complaint);
    }

    /** The table ends at 3 years, and the model at 4. Illness begins at 1.3. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from_curve(trial, time_in_state) | 0.5",
                "if(time < 3, from_curve(trial, time), 0) + 0.1 * (time >= 3) | 0.45242",
                "from_curve(carried_on, time) | 0.45242"
            })
    void aKaplanMeierTableServesUpToItsEnd(String rate, double living) {
        isWithinFourErrors(row(withTrial(rate), "living"), "value", living);
    }

    @ParameterizedTest
    @ValueSource(strings = {"from_curve(trial, time)", "year * from_curve(trial, time)"})
    void somebodyWhoOutlivesAKaplanMeierTableFailsTheRun(String rate) {
        assertThatThrownBy(() -> withTrial(rate))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("ends at 3 years, while person", "'then'");
    }

    private static List<Map<String, Object>> withTrial(String rate) {
        String model = ILLNESS.formatted("rate: \"" + rate + "\"", "1") + """
                curves:
                  trial: {kaplan_meier: km.csv}
                  later: {exponential: {rate: 0.1}}
                  carried_on: {curve: trial, then: later}
                """;
        var files = Map.of("km.csv", "time,survival\n1,0.8\n2,0.5\n2.9,0.4\n3,0.4\n".getBytes(UTF_8));
        return Asked.ofModelWithTables(model, files, "individuals: {people: 5000}")
                .rows("totals");
    }

    @Test
    void theQuickLogarithmIsRightToTheLastDigits() {
        new SplittableRandom(1)
                .doubles(100_000, -40, 40)
                .map(Math::exp)
                .forEach(x -> assertThat(Logarithm.of(x))
                        .isCloseTo(StrictMath.log(x), within(3 * Math.ulp(Math.max(1, Math.abs(StrictMath.log(x)))))));
    }
}
