package org.spillover.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingTest {
    /** The living are 1000, 980 and 960.4. */
    private static final String MODEL = """
            duration: 2 years
            states: {well: {}, dead: {absorbing: true}}
            start: [{to: well, number: 1000, earns: {start_up: 4}}]
            steps:
              deaths: [{from: well, to: dead, probability: 0.02, earns: {funerals: 10}}]
              later: []
            measures:
              care: {kind: cost, per_year: 1}
              start_up: {kind: cost}
              funerals: {kind: cost}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            start;                  1980
            end;                    1940.4
            trapezoid;              1960.2
            simpson;                1960.1333333333
            {weights: [1, 2, 3]};   5841.2
            {weights: cycle + 1};   5841.2
            {before: deaths};       1980
            {after: deaths};        1940.4
            {before: later};        1940.4
            {during: deaths};       1960.2
            """)
    void countingWeighsMembershipAndNothingElse(String counting, double care) {
        Run run = Run.of(MODEL + "counting: " + counting);
        assertThat(run.discounted("care")).isCloseTo(care, within(1e-9));
        assertThat(run.discounted("start_up")).isEqualTo(4000);
        assertThat(run.discounted("funerals")).isCloseTo(396, within(1e-9));
        assertThat(run.people(0, "well")).isEqualTo(1000);
        assertThat(run.people(1, "well")).isEqualTo(980);
    }

    @Test
    void eachCountIsDiscountedFromItsOwnTime() {
        Run run = Run.of(MODEL + "counting: trapezoid\nreport: {discount: 25%}");
        assertThat(run.discounted("care")).isCloseTo(500 + 980 * 0.8 + 480.2 * 0.64, within(1e-9));
    }

    @Test
    void discountAtDatesAWholeCycleButNeverTheStart() {
        Run run = Run.of(MODEL + "counting: trapezoid\ndiscount_at: end\nreport: {discount: 25%}");
        assertThat(run.discounted("care")).isCloseTo(990 * 0.8 + 970.2 * 0.64, within(1e-9));
        assertThat(run.discounted("funerals")).isCloseTo(200 * 0.8 + 196 * 0.64, within(1e-9));
        assertThat(run.discounted("start_up")).isEqualTo(4000);
    }

    @Test
    void discountingFollowsTheCycleLength() {
        Run run = Run.of("""
                cycle: 1 month
                counting: end
                report: {discount: 3.5%}
                states: {well: {}}
                start: {well: 1}
                steps: {}
                measures: {paid: {kind: cost, per_cycle: cycle == 6}}
                """);
        assertThat(run.discounted("paid")).isCloseTo(0.9829464, within(5e-8));
    }

    @Test
    void aDiscountRateMayStepDown() {
        Run run = Run.of("""
                duration: 40 years
                counting: end
                report: {discount: [{from_year: 1, rate: 3.5%}, {from_year: 31, rate: 3%}]}
                states: {well: {}}
                start: {well: 1}
                steps: {}
                measures: {paid: {kind: cost, per_cycle: cycle == 40}}
                """);
        assertThat(run.discounted("paid")).isCloseTo(Math.pow(1.035, -30) * Math.pow(1.03, -10), within(1e-14));
    }
}
