package org.spillover.core.analysis.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;

class OverTimeTest {
    private static final String HALVING = """
            cycle: 6 months
            duration: 2 years
            counting: trapezoid
            states: {well: {}, dead: {absorbing: true}}
            start: {well: 16}
            steps: {half: [{from: well, to: dead, probability: 0.5}]}
            measures: {care: {kind: cost, per_year: 120}}
            """;

    @Test
    void theMainStudyBreaksEvenWhenItsIndependentReadingDoes() {
        assertThat(Asked.example("payer-spillover").rows("break-even?payer=private,society"))
                .extracting("scenario", "payer", "year")
                .containsExactly(
                        tuple("F2-F4", "private", 16),
                        tuple("F2-F4", "society", 7),
                        tuple("F0-F4", "private", 19),
                        tuple("F0-F4", "society", 7));
    }

    @Test
    void breakingEvenMeansStayingEven() {
        // The plan saves 100 a year. A relapse of 40 costs it 400 in year 6.
        assertThat(Asked.cure("grid: {price: [40, 101], relapse: [0, 40]}").rows("break-even?payer=plan"))
                .extracting("price", "relapse", "year")
                .containsExactly(
                        tuple(40.0, 0.0, 4), tuple(40.0, 40.0, 8), tuple(101.0, 0.0, null), tuple(101.0, 40.0, null));
    }

    @Test
    void aHorizonEndsTheSearchAndADiscountDelaysIt() {
        Asked asked = Asked.cure("");

        assertThat(asked.rows("break-even?payer=plan&horizon=3").get(0)).containsEntry("year", null);
        assertThat(asked.rows("break-even?payer=plan&discount=20%").get(0)).containsEntry("year", 5);
    }

    @Test
    void roundingIsNotALoss() {
        assertThat(Asked.cure("set: {price: 0.7, saving: 0.07}")
                        .rows("break-even?payer=plan")
                        .get(0))
                .containsEntry("year", 10);
    }

    @Test
    void withDrawsThereIsAChanceOfBreakingEven() {
        Asked asked =
                Asked.cure("uncertainty: {draws: 64, seed: 1, distributions: {price: 'uniform(min: 50, max: 130)'}}");
        long cheap = asked.rows("draws?scenario=cure").stream()
                .filter(row -> number(row, "price") <= 100)
                .count();

        assertThat(cheap).isBetween(1L, 63L);
        assertThat(asked.rows("break-even?payer=plan").get(0)).containsEntry("probability", cheap / 64.0);
    }

    @Test
    void netBenefitIsEachPayersSavingAndSocietysValue() {
        assertThat(Asked.cure("").rows("net-benefit?horizon=1"))
                .extracting("payer", "net_benefit")
                .containsExactly(
                        tuple("plan", -250.0), tuple("public", 200.0), tuple("all", -50.0), tuple("society", 700.0));
    }

    @Test
    void budgetImpactIsUndiscountedForEachMemberMonthOrUnit() {
        Asked asked = Asked.cure("report: {discount: 50%}");
        String request = "budget-impact?scenario=cure&payer=plan&horizon=2";

        assertThat(asked.rows(request))
                .extracting("year", "cost", "delta", "member_months", "pmpm", "pmpm_delta")
                .containsExactly(
                        tuple(1, 750.0, 250.0, 120.0, 6.25, 250.0 / 120),
                        tuple(2, 400.0, -100.0, 120.0, 400.0 / 120, -100.0 / 120));
        assertThat(asked.rows(request + "&members=1000").get(0)).containsEntry("pmpm_delta", 250.0 / 12_000);
        assertThat(asked.rows(request + "&per=ill_years").get(0)).containsEntry("delta_per_unit", 25.0);
    }

    @Test
    void memberMonthsLeaveOutTheDead() {
        Map<String, Object> year =
                Asked.of(HALVING, "scenarios: {only: {}}").rows("budget-impact").get(0);

        assertThat(number(year, "member_months")).isEqualTo(6 * (12 + 6));
        assertThat(number(year, "pmpm")).isCloseTo(10, within(1e-12));
    }

    @Test
    void peopleAreTheTrueMembershipFromTimeZero() {
        assertThat(Asked.of(HALVING, "scenarios: {only: {}}").rows("people?horizon=0.5"))
                .extracting("time", "state", "payer", "people")
                .containsExactly(
                        tuple(0.0, "well", "all", 16.0),
                        tuple(0.0, "dead", "all", 0.0),
                        tuple(0.5, "well", "all", 8.0),
                        tuple(0.5, "dead", "all", 8.0));
        assertThat(Asked.cure("").rows("people?horizon=1&scenario=usual").subList(0, 3))
                .extracting("payer", "people")
                .containsExactly(tuple("plan", 10.0), tuple("public", 20.0), tuple("all", 30.0));
    }

    @Test
    void oneRunsCyclesJoinBothHalvesOfATrapezoid() {
        assertThat(Asked.of(HALVING, "scenarios: {only: {}}").rows("cycles?run=0"))
                .extracting("cycle", "kind", "name", "value")
                .contains(tuple(2, "people", "well", 4.0), tuple(2, "measure", "care", 360.0));
    }

    @Test
    void oneRunsCyclesKeepItsBreakdown() {
        assertThat(Asked.cure("report: {by: [region]}").rows("cycles?run=1&measure=drug_cost&payer=plan"))
                .filteredOn("cycle", 0)
                .extracting("scenario", "region", "name", "value")
                .containsExactly(
                        tuple("cure", "all", "ill", 10.0),
                        tuple("cure", "all", "dead", 0.0),
                        tuple("cure", "north", "drug_cost", 140.0),
                        tuple("cure", "south", "drug_cost", 210.0));
    }

    @Test
    void oneRunsCyclesForAGroupAreThoseOfItsPayers() {
        assertThat(Asked.cure("report: {payer_groups: {insured: [plan]}}")
                        .rows("cycles?run=1&measure=drug_cost&payer=insured"))
                .filteredOn("cycle", 0)
                .extracting("payer", "name", "value")
                .containsExactly(
                        tuple("plan", "ill", 10.0), tuple("plan", "dead", 0.0), tuple("plan", "drug_cost", 350.0));
    }

    @Test
    void oneRunsCyclesAreFilteredByLevel() {
        assertThat(Asked.cure("report: {by: [region]}").rows("cycles?run=1&measure=drug_cost&by.region=south"))
                .filteredOn("cycle", 0)
                .extracting("payer", "region", "value")
                .containsExactly(tuple("plan", "south", 210.0), tuple("public", "south", 0.0));
    }

    @Test
    void calendarYearsStartAfterTheRunIn() {
        assertThat(Asked.of(HALVING + "start_year: 2000\nrun_in: 1 year", "scenarios: {only: {}}")
                        .rows("yearly?measure=care"))
                .extracting("year", "calendar_year")
                .containsExactly(tuple(1, 2001));
    }
}
