package org.spillover.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.spillover.core.model.Model;

class FlowsTest {
    private static final Offset<Double> EXACT = within(1e-9);

    @Test
    void theFlowsOfOneStepActOnItsOpeningCounts() {
        Run run = Run.of("""
                states: {a: {}, b: {}, c: {}}
                start: {a: 100, b: 10}
                steps:
                  all:
                    - {from: a, to: b, probability: 0.5}
                    - {from: b, to: a, probability: 0.2}
                    - {from: b, to: c, probability: 0.3}
                """);
        assertThat(run.people(1, "a")).isCloseTo(52, EXACT);
        assertThat(run.people(1, "b")).isCloseTo(55, EXACT);
        assertThat(run.people(1, "c")).isCloseTo(3, EXACT);
    }

    @Test
    void laterStepsActOnWhatEarlierOnesLeave() {
        Run run = Run.of("""
                states: {a: {}, b: {}, c: {}}
                start: {a: 100}
                steps:
                  first: [{from: a, to: b, probability: 0.5}]
                  second: [{from: b, to: c, probability: 0.2}]
                """);
        assertThat(run.people(1, "c")).isCloseTo(10, EXACT);
    }

    @Test
    void ratesCompeteAndTheRestTakesWhoeverIsLeft() {
        Run run = Run.of("""
                cycle: 6 months
                states: {a: {}, b: {}, c: {}, d: {}}
                start: {a: 1}
                steps:
                  all:
                    - {from: a, to: b, rate: 3}
                    - {from: a, to: c, rate: 1}
                    - {from: a, to: d, probability: rest}
                """);
        assertThat(run.people(1, "b")).isCloseTo(0.75 * (1 - Math.exp(-2)), EXACT);
        assertThat(run.people(1, "c")).isCloseTo(0.25 * (1 - Math.exp(-2)), EXACT);
        assertThat(run.people(1, "d")).isCloseTo(Math.exp(-2), EXACT);
        assertThat(run.people(1, "a")).isZero();
    }

    @Test
    void aFixedSupplyIsSharedInProportion() {
        Run run = Run.of("""
                states: {a: {}, b: {}, served: {}}
                start: {a: 30, b: 10}
                steps:
                  organs: [{from: [a, b], to: served, number: "min(16, count([a, b]))"}]
                """);
        assertThat(run.people(1, "a")).isCloseTo(18, EXACT);
        assertThat(run.people(1, "b")).isCloseTo(6, EXACT);
        assertThat(run.people(3, "served")).isCloseTo(40, EXACT);
    }

    @Test
    void aProbabilityThatVariesByANewDimensionSpreadsPeopleOverIt() {
        Run run = Run.of("""
                dimensions: {strain: [x, y]}
                states: {well: {}, ill: {by: [strain]}}
                parameters:
                  risk: {by: strain, value: {x: 0.1, y: 0.3}}
                start: {well: 100}
                steps:
                  infection: [{from: well, to: ill, probability: risk}]
                measures:
                  with_y: {kind: stock, people: {ill: strain == y}}
                """);
        assertThat(run.people(1, "well")).isCloseTo(60, EXACT);
        assertThat(run.earned(1, "with_y")).isCloseTo(30, EXACT);
    }

    @Test
    void ageingAndAChangeOfPayerCanBeOneFlow() {
        Model model = Run.model("""
                dimensions: {payer: [private, medicare], age: {from: 40, to: 80}}
                strata: [payer, age]
                states: {well: {}}
                parameters: {medicare_age: 65}
                start: [{to: well, set: {payer: private, age: 63}, number: 10}]
                steps:
                  birthday: [{from: alive, set: {age: age + 1, payer: "if(age + 1 >= medicare_age, medicare, payer)"}}]
                """);
        Run usual = Run.of(model, Map.of());
        assertThat(usual.people(1, "well", "private")).isEqualTo(10);
        assertThat(usual.people(2, "well", "medicare")).isEqualTo(10);
        assertThat(Run.of(model, Map.of("medicare_age", 66.0)).people(2, "well", "medicare"))
                .isZero();
    }

    @Test
    void anOpenEndedAgeKeepsItsPeople() {
        Run run = Run.of("""
                dimensions: {age: {from: 81, to: 100}}
                strata: [age]
                states: {well: {}}
                start: [{to: well, where: age >= 98, number: 1}]
                steps:
                  birthday: [{from: alive, set: {age: "min(age + 1, 100)"}}]
                measures:
                  oldest: {kind: stock, people: age == 100}
                """);
        assertThat(new double[] {
                    run.earned(0, "oldest"), run.earned(1, "oldest"), run.earned(2, "oldest"), run.earned(3, "oldest")
                })
                .containsExactly(1, 2, 3, 3);
    }

    @Test
    void scenariosMayStartInDifferentStates() {
        Model model = Run.model("""
                states: {well: {}, ill: {}}
                parameters: {starts_ill: false}
                start: {well: 5 * (not starts_ill), ill: 5 * starts_ill}
                steps: {}
                """);
        assertThat(Run.of(model, Map.of()).people(0, "well")).isEqualTo(5);
        assertThat(Run.of(model, Map.of("starts_ill", 1.0)).people(0, "ill")).isEqualTo(5);
    }

    @Test
    void aTransferMovesMoneyFromTheNewPayerToTheOld() {
        Run run = Run.of("""
                dimensions: {payer: [plan, other]}
                strata: [payer]
                states: {member: {}}
                start: [{to: member, set: {payer: plan}, number: 100, earns: {fee: 1}}]
                steps:
                  turnover: [{from: member, where: payer == plan, set: {payer: other}, probability: 0.1, transfers: {fee: 7}}]
                measures:
                  fee: {kind: cost}
                """);
        assertThat(run.earned(0, "fee", 0)).isEqualTo(100);
        assertThat(run.earned(1, "fee", 0)).isCloseTo(-70, EXACT);
        assertThat(run.earned(1, "fee", 1)).isCloseTo(70, EXACT);
    }

    @Test
    void aCountSeesTheMomentThatItNames() {
        Run run = Run.of("""
                states: {a: {}, dead: {absorbing: true}}
                start: {a: 100}
                steps:
                  deaths: [{from: a, to: dead, probability: 0.5}]
                  look:
                    - from: a
                      earns:
                        now: count(a) / count(a) ^ 2 * count(a)
                        opening: "count(a, at: cycle_start) / count(a)"
                        first: "count(a, at: model_start) / count(a)"
                measures: {now: {kind: count}, opening: {kind: count}, first: {kind: count}}
                """);
        assertThat(run.earned(2, "now")).isCloseTo(25, EXACT);
        assertThat(run.earned(2, "opening")).isCloseTo(50, EXACT);
        assertThat(run.earned(2, "first")).isCloseTo(100, EXACT);
    }
}
