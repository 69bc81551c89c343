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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.BadInputException;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.trace.Trace;

/** Models in cycles, run one person at a time. */
class IndividualsTest {
    /** Payers, a spread, a tunnel, rates, entrants, a transfer, a lump sum and rewards at arrival. */
    private static final String CLINIC = """
            cycle: 6 months
            duration: 6 years
            counting: trapezoid
            earned_at: arrival
            report: {discount: 3%, by: [stage]}
            dimensions: {payer: [plan, public], stage: [mild, severe]}
            strata: [payer]
            states: {well: {}, ill: {by: [stage], tunnel: 3}, dead: {absorbing: true}}
            parameters:
              cure: 0
              members: {by: payer, value: {plan: 7000, public: 3000}}
              onset: {by: stage, value: {mild: 0.2, severe: 0.1}}
            start: [{to: well, number: members}]
            steps:
              illness:
                - {from: well, to: ill, rate: ONSET, earns: {tests: 50}}
                - {from: ill, to: well, probability: cure}
                - {from: ill, to: dead, probability: "0.05 * min(cycles_in_state, 3) * (1 + (stage == severe))"}
              switching:
                - {from: ill, where: payer == plan, set: {payer: public}, probability: 0.1, transfers: {care: 10}}
              joining:
                - {to: well, number: members / 20, earns: {tests: 5}}
            measures:
              tests: {kind: cost, amount: 1000 * (payer == public)}
              care: {kind: cost, per_year: {ill: 100 + 900 * (stage == severe)}}
              qalys: {kind: health, per_year: {well: 1, ill: 0.6}}
              died: {kind: stock, people: {dead: 1}}
              cost_per_qaly: {formula: total_cost / qalys}
              saved: {formula: baseline(died) - died}
            """;

    private static final String INDEPENDENT = CLINIC.replace("ONSET", "onset");
    private static final String SCENARIOS = "scenarios: {usual: {}, cure: {cure: 0.2}}\n";

    private static final String COIN = """
            cycle: 1 year
            duration: 1 year
            states: {well: {}, dead: {absorbing: true}}
            parameters: {risk: {value: 0.3, uncertainty: "uniform(min: 0.2, max: 0.4)"}}
            start: {well: 1000}
            steps: {year: [{from: well, to: dead, probability: risk, earns: {deaths: 1}}]}
            measures: {deaths: {kind: count}}
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "onset | totals | 40000",
                "onset | totals?discount=20%&horizon=2.5 | 40000",
                "onset * (0.3 + 2 * count(ill) / count(alive)) | totals | 5000"
            })
    void everyTotalAgreesWithTheCohortsWithinItsError(String onset, String request, int people) {
        assertAgreesWithTheCohort(CLINIC.replace("ONSET", onset), request, people);
    }

    /** The payer who treated goes on paying after a member has switched, and one cost always goes to the public. */
    @Test
    void billsGoToThePayersThatTheCohortsDo() {
        assertAgreesWithTheCohort("""
                cycle: 1 year
                duration: 8 years
                dimensions: {payer: [plan, public], treated_by: [plan, public, nobody]}
                strata: [payer]
                states: {ill: {}, cured: {by: [treated_by]}, dead: {absorbing: true}}
                parameters: {cure: 0.05}
                start: [{to: ill, number: 700 - 400 * (payer == public)}, {to: cured, number: 50, set: {payer: plan, treated_by: nobody}}]
                steps:
                  treatment: [{from: ill, to: cured, set: {treated_by: payer}, probability: cure, earns: {tests: 9}}]
                  switching: [{from: alive, where: payer == plan, set: {payer: public}, probability: 0.2}]
                  deaths: [{from: cured, to: dead, probability: 0.1, earns: {instalments: 70}}]
                measures:
                  instalments: {kind: cost, per_year: {cured: 400}, paid_by: treated_by}
                  tests: {kind: cost, per_year: {ill: 20}, paid_by: public}
                """, "totals", 40_000);
    }

    /** Over many seeds, the misses of a ratio and of a change are as large as their standard errors say. */
    @Test
    void theErrorsAreHonest() {
        String request = "totals?payer=all&by.stage=all&scenario=cure";
        var exact = Asked.of(INDEPENDENT, SCENARIOS).rows(request);
        var samples = IntStream.range(0, 60)
                .mapToObj(seed -> Asked.of(INDEPENDENT, SCENARIOS + "individuals: {people: 400, seed: " + seed + "}"))
                .map(asked -> asked.rows(request))
                .toList();

        Map.of("cost_per_qaly", "value", "qalys", "delta").forEach((measure, column) -> {
            double known = number(row(exact, measure), column);
            double squares = samples.stream()
                    .map(rows -> row(rows, measure))
                    .mapToDouble(row -> Math.pow((number(row, column) - known) / number(row, column + "_se"), 2))
                    .sum();
            assertThat(Math.sqrt(squares / samples.size())).as(measure).isBetween(0.75, 1.3);
        });
    }

    private static void assertAgreesWithTheCohort(String model, String request, int people) {
        var exact = Asked.of(model, SCENARIOS).rows(request);
        var sampled = Asked.of(model, SCENARIOS + "individuals: {people: " + people + "}")
                .rows(request);

        assertThat(sampled).hasSameSizeAs(exact);
        for (int at = 0; at < exact.size(); at++) {
            if (exact.get(at).get("value") instanceof Double value && !value.isNaN()) {
                isWithinFourErrors(sampled.get(at), "value", value);
                isWithinFourErrors(sampled.get(at), "delta", number(exact.get(at), "delta"));
            }
        }
    }

    @Test
    void entrantsWhoFillEachGroupToItsSizeNeverOvershoot() {
        var rows = people(50, """
                cycle: 1 year
                duration: 20 years
                dimensions: {group: [small, large], stage: [mild, severe]}
                strata: [group]
                states: {well: {}, ill: {by: {stage: [severe]}}, dead: {absorbing: true}}
                parameters: {size: {by: group, value: {small: 100, large: 900}}}
                start: [{to: well, number: size}]
                steps:
                  illness: [{from: well, to: ill, probability: 0.1 * (1 + index(stage))}]
                  deaths: [{from: alive, to: dead, probability: 0.05}]
                  entry: [{to: well, number: "count(alive, by: group, at: model_start) - count(alive, by: group)"}]
                measures: {living: {kind: stock, people: 1}, ill: {kind: stock, people: {ill: 1}}}
                """).rows("totals");

        assertThat(number(row(rows, "living"), "value")).isCloseTo(1000, within(1e-6));
        // The ill tend to 0.19 / 0.24 of all, and the gap shrinks by 0.76 a year.
        isWithinFourErrors(row(rows, "ill"), "value", 1000 * 0.19 / 0.24 * (1 - Math.pow(0.76, 20)));
    }

    @Test
    void aValueStaysFreshWhileAnotherStepThatUsesItIsSkipped() {
        var rows = people(2, """
                cycle: 1 year
                duration: 4 years
                states: {well: {}}
                start: {well: 1}
                steps:
                  first: {when: cycle == 1, flows: [{from: well, earns: {visits: 10 * cycle}}]}
                  always: [{from: well, earns: {visits: 10 * cycle}}]
                measures: {visits: {kind: count}}
                """).rows("totals");

        assertThat(number(row(rows, "visits"), "value")).isEqualTo(110);
    }

    @Test
    void aFixedSupplyIsSharedAmongOnePopulation() {
        var rows = people(2000, COIN.replace("probability: risk", "number: 1000 * risk"))
                .rows("totals");

        isWithinFourErrors(row(rows, "deaths"), "value", 300);
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 100_000})
    void theErrorIsThatOfABinomialShare(int people) {
        var row = row(people(people, COIN).rows("totals"), "deaths");

        assertThat(number(row, "value_se")).isCloseTo(1000 * Math.sqrt(0.21 / people), withinPercentage(15));
    }

    @Test
    void withDrawsTheErrorLeavesOutTheirSpread() {
        var rows = Asked.of(COIN, "individuals: {people: 200}\nuncertainty: {draws: 300}")
                .rows("totals");

        assertThat(number(row(rows, "deaths"), "value_se"))
                .isCloseTo(1000 * Math.sqrt(0.2067 / 200 / 300), withinPercentage(15));
    }

    @Test
    void aRunHasTheSameBitsWhateverIsRunBeforeIt() {
        var study = Asked.of(INDEPENDENT, SCENARIOS + "individuals: {people: 3000}").study;
        List<Trace> inOrder = StudyRunner.of(study).run(LongStream.range(0, 20).toArray());

        assertThat(StudyRunner.of(study).run(17, 1).get(0).valuesUnsafe())
                .isEqualTo(inOrder.get(17).valuesUnsafe())
                .isNotEqualTo(inOrder.get(15).valuesUnsafe());
    }

    @Test
    void anUnfinishedStudyComparesItsScenariosOnTheSamePeople() {
        Asked asked = Asked.of(INDEPENDENT, SCENARIOS + "individuals: {people: 10000}");
        var settled = asked.rows("settling?measure=qalys&scenario=cure").stream()
                .filter(row -> number(row, "people") == 5000)
                .findAny()
                .orElseThrow();
        var sofar = row(asked.finishedOnly(run -> run <= 100).rows("totals"), "cure", "qalys");

        assertThat(sofar.get("delta")).isEqualTo(settled.get("delta"));
        assertThat(number(sofar, "delta_se")).isPositive().isEqualTo(number(settled, "delta_se"));
    }

    @Test
    void aWhatIfTakesTheSamePeople() {
        var rows = Asked.of(
                        INDEPENDENT,
                        SCENARIOS + "individuals: {people: 500}\nwhat_if: {same: {set: {members.plan: 7000}}}")
                .rows("what-if");

        assertThat(rows).hasSize(2);
        assertThat(rows.get(1).get("cost_delta")).isEqualTo(rows.get(0).get("cost_delta"));
    }

    /** The exact means, and the spread between people, are from a cohort over every state and length of spell. */
    @Test
    void sickSickerWithHistoriesHasItsKnownMeansAndSpread() {
        Asked asked = Asked.example("sick-sicker-history");
        var totals = asked.rows("totals");

        isWithinFourErrors(row(totals, "No treatment", "total_cost"), "value", 62706.618);
        isWithinFourErrors(row(totals, "No treatment", "qalys"), "value", 15.297738);
        isWithinFourErrors(row(totals, "Treatment", "total_cost"), "delta", 54837.951);
        isWithinFourErrors(row(totals, "Treatment", "qalys"), "delta", 0.507814);
        assertThat(number(row(totals, "Treatment", "qalys"), "delta_se") * Math.sqrt(100_000))
                .isCloseTo(0.314, withinPercentage(8));
        assertThat(asked.rows("spread?measure=qalys&people=5000").stream().map(row -> number(row, "sd")))
                .satisfiesExactly(
                        sd -> assertThat(sd).isCloseTo(5.38, withinPercentage(5)),
                        sd -> assertThat(sd).isCloseTo(5.51, withinPercentage(5)),
                        sd -> assertThat(sd).isCloseTo(0.314, withinPercentage(5)));
    }

    @Test
    void peopleMadeAgainAreThoseWhoWereCounted() {
        Asked asked = people(60, COIN);
        double deaths = number(row(asked.rows("totals"), "deaths"), "value") * 60 / 1000;

        assertThat(asked.rows("history?people=60").stream()
                        .filter(row -> row.get("state").equals("dead")))
                .hasSize((int) Math.round(deaths))
                .allSatisfy(row -> assertThat(asked.rows("history?person=" + row.get("person")))
                        .hasSize(2)
                        .endsWith(row));
        assertThat(number(row(asked.rows("spread"), "deaths"), "mean") * 60).isCloseTo(deaths, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 year", "[{length: 3 months, until: 1 year}, {length: 1 year}]"})
    void timeInStateIsCountedAsATunnelCountsIt(String cycle) {
        String model = """
                cycle: %s
                duration: 8 years
                counting: trapezoid
                states: {well: {}, ill: {TUNNEL}}
                start: {well: 1, ill: 1}
                steps:
                  year:
                    - {from: well, to: ill, rate: 0.3}
                    - {from: ill, to: well, rate: 0.2 * time_in_state}
                measures: {care: {kind: cost, per_year: {ill: cycles_in_state + time_in_state}}}
                """.formatted(cycle);

        assertThatThrownBy(() -> Asked.of(model.replace("TUNNEL", ""), "")).hasMessageContaining("without a 'tunnel'");
        assertThat(number(row(people(300, model.replace("TUNNEL", "")).rows("totals"), "care"), "value"))
                .isCloseTo(
                        number(
                                row(
                                        people(300, model.replace("TUNNEL", "tunnel: 20"))
                                                .rows("totals"),
                                        "care"),
                                "value"),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform(min: 1, max: 3) | 2 | 0.57735",
                "normal(mean: 200 * risk, sd: 8) | 60 | 8",
                "lognormal(meanlog: 0, sdlog: 0.5) | 1.13315 | 0.60390",
                "gamma(shape: 4, scale: 2) | 8 | 4",
                "beta(alpha: 2, beta: 6) | 0.25 | 0.14434",
                "bernoulli(p: risk) | 0.3 | 0.45826"
            })
    void aTraitIsDrawnFromItsDistribution(String distribution, double mean, double sd) {
        var row = row(
                people(20_000, withTrait("{draw: \"" + distribution + "\"}", "x"))
                        .rows("spread"),
                "deaths");

        assertThat(number(row, "mean")).isCloseTo(mean, within(4 * sd / 100));
        assertThat(number(row, "sd")).isCloseTo(sd, withinPercentage(5));
    }

    @Test
    void aPersonsTraitsComeFromOneRowOfPatientsAndCanKeyATable() {
        String model = withTrait(
                        "{table: patients.csv, column: age}\n  y: {table: patients.csv}",
                        "\"sum(price * (x == 10 * y), band)\"")
                .replace(
                        "parameters: {",
                        "dimensions: {band: [a, b]}\nparameters: {price: {by: [band, x], value: {any: {0-49: 1, 50+: 4}}}, ");
        var files = Map.of("patients.csv", "age,y\n30,3\n40,4\n70,7\n".getBytes(UTF_8));
        var asked = Asked.ofModelWithTables(model, files, "individuals: {people: 9000}");

        isWithinFourErrors(row(asked.rows("totals"), "deaths"), "value", 1000 * 2 * (1 + 1 + 4) / 3.0);
    }

    @Test
    void anImpossibleProbabilityNamesTheFlowAndThePerson() {
        assertThatThrownBy(() -> people(10, withTrait("2", "1").replace("probability: 1", "probability: x"))
                        .rows("totals"))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("In cycle 1, the flow 'well to dead'", "2 for person 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | keep: cycles | Add 'individuals",
                "1 | individuals: {people: 1} | 2",
                "1 | individuals: {people: 10, populations: 3} | do not interact",
                "1 | individuals: {people: 10};keep: totals | keep: cycles",
                "1 | individuals: {people: 10};uncertainty: {draws: 2, chance: true} | Remove 'chance'",
                "x + 1 | individuals: {people: 10} | has no value yet",
                "{draw: \"normal(mean: 1)\"} | individuals: {people: 10} | normal(mean: ..., sd: ...)"
            })
    void whatCannotBeRunIsRefusedByName(String trait, String study, String complaint) {
        assertThatThrownBy(() -> Asked.of(withTrait(trait, "x"), study.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    /** Everybody dies, and earns this for it. */
    private static String withTrait(String trait, String earned) {
        return COIN.replace("probability: risk", "probability: 1").replace("{deaths: 1}", "{deaths: " + earned + "}")
                + "traits:\n  x: " + trait + "\n";
    }
}
