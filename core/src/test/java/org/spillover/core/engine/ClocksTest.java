package org.spillover.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClocksTest {

    private static double[] byCycle(Run run, String measure) {
        return IntStream.rangeClosed(1, run.trace().layout().cycles())
                .mapToDouble(cycle -> run.earned(cycle, measure))
                .toArray();
    }

    @Test
    void yearlyInputsFollowTheCycleLength() {
        Run run = Run.of("""
                cycle: 1 month
                duration: 1 year
                states: {a: {}, b: {}, fixed: {}, dead: {absorbing: true}}
                start: {a: 1, b: 1, fixed: 1}
                steps:
                  deaths:
                    - {from: a, to: dead, yearly_probability: 0.2}
                    - {from: b, to: dead, rate: 0.2}
                measures:
                  cost: {kind: cost, per_year: {fixed: 1200}}
                """);
        assertThat(run.people(12, "a")).isCloseTo(0.8, within(1e-12));
        assertThat(run.people(12, "b")).isCloseTo(Math.exp(-0.2), within(1e-12));
        assertThat(run.earned(5, "cost")).isCloseTo(100, within(1e-12));
    }

    @Test
    void modelTimeCalendarYearAndAgeAreSeparate() {
        Run run = Run.of("""
                cycle: 6 months
                duration: 2 years
                start_year: 2019
                states: {a: {}}
                parameters:
                  price: {by: calendar_year, value: {2019: 10, 2020+: 4}}
                  risk: {by: age, value: {55-64: 1, 65+: 2}}
                formulas: {age: 63.5 + time}
                start: {a: 1}
                steps: {}
                measures:
                  t: {kind: count, per_cycle: time}
                  y: {kind: count, per_cycle: year}
                  paid: {kind: cost, per_cycle: price}
                  banded: {kind: count, per_cycle: risk}
                """);
        assertThat(byCycle(run, "t")).containsExactly(0, 0.5, 1, 1.5);
        assertThat(byCycle(run, "y")).containsExactly(1, 1, 2, 2);
        assertThat(byCycle(run, "paid")).containsExactly(10, 10, 4, 4);
        assertThat(byCycle(run, "banded")).containsExactly(1, 1, 1, 2);
    }

    @Test
    void timeInStateStartsAgainOnEntryAndEndsOpen() {
        Run run = Run.of("""
                duration: 6 years
                states: {a: {tunnel: 5}, b: {tunnel: 3}}
                start: {a: 1}
                steps:
                  leave: [{from: a, to: b, where: cycles_in_state == 2}]
                measures:
                  in_a: {kind: count, per_cycle: {a: cycles_in_state}}
                  in_b: {kind: count, per_cycle: {b: cycles_in_state}}
                """);
        assertThat(byCycle(run, "in_a")).containsExactly(1, 2, 0, 0, 0, 0);
        assertThat(byCycle(run, "in_b")).containsExactly(0, 0, 1, 2, 3, 3);
    }

    @Test
    void lateEntrantsHaveAClockOfTheirOwn() {
        Run run = Run.of("""
                duration: 4 years
                dimensions: {enrolled: {from: 0, to: 9, default: 0}}
                strata: [enrolled]
                states: {member: {}}
                start: {member: 1}
                steps:
                  anniversary: [{from: member, set: {enrolled: enrolled + 1}}]
                  entry: {when: year == 2, flows: [{to: member, number: 10}]}
                measures:
                  first_years: {kind: count, per_year: enrolled == 0}
                """);
        assertThat(byCycle(run, "first_years")).containsExactly(1, 0, 10, 0);
    }
}
