package org.spillover.core.analysis.financing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.input.BadInputException;
import org.spillover.core.table.Format;

/** In {@link Asked#CURE}, care costs the plan 500 a year; with the cure 400, and 350 for the drug in year 1. */
class FinancingTest {
    private static final String MATCH = "{of: drug_cost, from: plan, to: federal, share: 90%}";

    private static Asked financed(String rules) {
        return Asked.cure("report: {financing: [" + rules + "]}\n");
    }

    private static double cost(Asked asked, String query) {
        List<Map<String, Object>> rows = asked.rows("totals?measure=total_cost&" + query);
        assertThat(rows).hasSize(1);
        return number(rows.get(0), "value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            of: drug_cost, share: 90%                     | 2500 | 2035 | 315
            share: 10%                                    | 2250 | 2115 | 235
            above: 450                                    | 2250 | 2050 | 300
            of: care_cost, above: 450                     | 2250 | 2350 | 0
            of: drug_cost, fee: 100, years: 1-2           | 2700 | 2200 | 150
            of: drug_cost, fee: 100, scenarios: [cure]    | 2500 | 2500 | -150
            of: care_cost, share: 1, years: [1, 4+]       | 1000 | 1150 | 1200
            """)
    void eachRuleMovesWhatItSays(String rule, double usual, double cure, double moved) {
        Asked asked = financed("{from: plan, to: other, " + rule + "}");

        assertThat(cost(asked, "horizon=5&scenario=usual&payer=plan")).isCloseTo(usual, within(1e-9));
        assertThat(cost(asked, "horizon=5&scenario=cure&payer=plan")).isCloseTo(cure, within(1e-9));
        assertThat(cost(asked, "horizon=5&scenario=cure&payer=other")).isCloseTo(moved, within(1e-9));
        assertThat(number(asked.rows("financing?horizon=5&scenario=cure").get(0), "moved"))
                .isCloseTo(moved, within(1e-9));
    }

    @Test
    void rulesApplyInOrderSoAFeeCanBeMatched() {
        Asked asked = financed("{of: drug_cost, from: plan, to: maker, fee: 200, years: 1}, " + MATCH);

        assertThat(asked.rows("financing?horizon=5&scenario=cure"))
                .extracting("rule", "to", "moved")
                .containsExactly(tuple(1, "maker", 150.0), tuple(2, "federal", 180.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 month", "5 weeks", "1 year", "2 years"})
    void aCapAndAFeeAreYearlyWhateverTheCycle(String cycle) {
        Asked asked = Asked.of(
                Asked.CURE.replace("cycle: 1 year", "cycle: " + cycle),
                "report: {financing: [{from: plan, to: a, above: 300}, {from: public, to: b, fee: 70}]}");

        assertThat(asked.rows("budget-impact?payer=plan,public"))
                .hasSize(20)
                .allSatisfy(row -> assertThat(number(row, "cost"))
                        .isCloseTo(row.get("payer").equals("plan") ? 300 : 70, within(1e-9)));
        assertThat(cost(asked, "horizon=2.5&payer=public")).isCloseTo(175, within(1e-9));
    }

    @Test
    void amountsAreCappedFirstAndDiscountedAfter() {
        assertThat(cost(
                        financed("{from: plan, to: other, above: 450}"),
                        "horizon=2&discount=25%&scenario=usual&payer=plan"))
                .isCloseTo(450 + 450 / 1.25, within(1e-9));
    }

    @Test
    void aRunInIsNotFinanced() {
        Asked asked = Asked.of(
                Asked.CURE.replace("duration: 10 years", "duration: 12 years\nrun_in: 2 years"),
                "report: {financing: [{from: plan, to: other, fee: 7, years: 1}]}");

        assertThat(cost(asked, "horizon=2&payer=plan")).isEqualTo(507);
    }

    @Property(seed = "1", tries = 25)
    void noRuleChangesAllAndThePayersAndLevelsStillSumToIt(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> payers = List.of("plan", "public", "other");
        StringJoiner rules = new StringJoiner(", ").add("{from: plan, to: other, share: 0.2}");
        for (int rule = 0; rule < 4; rule++) {
            int from = random.nextInt(3);
            rules.add("{from: %s, to: %s, %s, %s years: %d+}"
                    .formatted(
                            payers.get(from),
                            payers.get((from + 1 + random.nextInt(2)) % 3),
                            List.of("share: 0.3", "above: 420", "fee: 130").get(random.nextInt(3)),
                            List.of("", "of: drug_cost,", "of: care_cost,").get(random.nextInt(3)),
                            1 + random.nextInt(4)));
        }
        String model = Asked.CURE.replace("cycle: 1 year", "cycle: 5 months\ncounting: trapezoid");
        String report = Asked.TWO_SCENARIOS + "report: {discount: 3%, by: [region], horizons: [3.3]";
        Asked asked = Asked.of(model, report + ", financing: [" + rules + "]}");

        assertThat(asked.rows("yearly?payer=all"))
                .isEqualTo(Asked.of(model, report + "}").rows("yearly?payer=all"));
        assertThat(sum(asked, "by.region=north&payer=plan,public,other"))
                .isCloseTo(sum(asked, "by.region=north&payer=all"), within(1e-8));
        assertThat(sum(asked, "by.region=north,south&payer=other"))
                .isCloseTo(sum(asked, "by.region=all&payer=other"), within(1e-8));
    }

    private static double sum(Asked asked, String query) {
        return asked.rows("totals?measure=total_cost&" + query).stream()
                .mapToDouble(row -> number(row, "value"))
                .sum();
    }

    @Test
    void anotherDealIsAQuery() {
        Asked asked = financed(MATCH);

        assertThat(asked.rows("break-even?payer=plan")).extracting("year").containsExactly(1);
        assertThat(asked.rows("break-even?payer=plan&financing.1=50%"))
                .extracting("year")
                .containsExactly(2);
        assertThat(asked.rows("break-even?payer=plan&financing=[]"))
                .extracting("year")
                .containsExactly(4);
        assertThat(Asked.cure("").rows("totals?financing=" + MATCH)).isEqualTo(asked.rows("totals"));
        assertThatThrownBy(() -> asked.rows("totals?financing.2=1")).hasMessageContaining("The report has 1");
        assertThatThrownBy(() -> asked.rows("totals?financing.1=90")).hasMessageContaining("Did you mean 90%");
    }

    @Test
    void anOutcomeKeepsItsPayerWhenAQueryAddsAnother() {
        Asked asked = Asked.cure("outcome: {scenario: cure, measure: total_cost}\ntornado: {price: [10, 50]}\n");

        assertThat(asked.rows("tornado?financing=" + MATCH)).isEqualTo(asked.rows("tornado"));
    }

    @Test
    void aThresholdIsSearchedUnderTheRules() {
        Asked asked = Asked.cure("""
                report: {financing: [{of: drug_cost, from: plan, to: federal, share: 75%, scenarios: cure}]}
                outcome: {scenario: cure, payer: plan, measure: total_cost, horizon: 5}
                threshold: {parameter: price, from: 0, to: 1000}
                """);

        assertThat(number(asked.rows("threshold").get(0), "value")).isCloseTo(200, within(1e-6));
        assertThatThrownBy(() -> asked.rows("threshold?financing.1=0.5")).hasMessageContaining("needs a new search");
    }

    @Test
    void aGroupIsAPayerInRowsMembersAndLimits() {
        Asked asked = Asked.cure("report: {financing: [" + MATCH + "], payer_groups: {state: [public, federal]}}\n"
                + "best: {maximise: qalys, within: [{payer: state, per_year: 114}]}\n");

        assertThat(asked.rows("totals?horizon=5&scenario=cure&payer=state&measure=qalys,total_cost"))
                .extracting("value")
                .containsExactly(75.0, 4315.0);
        assertThat(asked.rows("budget-impact?horizon=1&scenario=cure&payer=federal,state"))
                .extracting("member_months", "delta")
                .containsExactly(tuple(0.0, 315.0), tuple(240.0, 115.0));
        assertThat(asked.rows("frontier?payer=state&horizon=5"))
                .extracting("cost")
                .contains(4315.0);
        assertThat(asked.rows("best").get(0)).containsEntry("scenario", "usual");
        assertThat(asked.rows("best?financing.1=80%").get(0)).containsEntry("scenario", "cure");
    }

    @Test
    void aMatchMovesAPayersChoice() {
        Asked asked = Asked.of(
                Asked.CURE,
                "levers: {cure: each}\nincentives: {plan: {decides: cure, horizon: 2}}\nreport: {financing: [" + MATCH
                        + "]}");

        assertThat(asked.rows("incentives")).extracting("equilibrium").containsExactly(false, true);
        assertThat(asked.rows("incentives?financing.1=0"))
                .extracting("equilibrium")
                .containsExactly(true, false);
    }

    @Test
    void aModelMayHoldTheRulesAndAStudyReplaceThem() {
        String model = Asked.CURE.replace("qaly_value: 100", "financing: [" + MATCH + "]");
        String query = "horizon=5&scenario=cure&payer=federal";

        assertThat(cost(Asked.of(model, Asked.TWO_SCENARIOS), query)).isEqualTo(315);
        assertThat(cost(Asked.of(model, Asked.TWO_SCENARIOS + "report: {financing: []}"), query))
                .isZero();
    }

    @Test
    void theChanceOfPassingAnAmountIsTheShareOfDrawsThatDo() {
        String study = """
                uncertainty: {draws: 40, seed: 1, distributions: {price: 'uniform(min: 10, max: 60)'}}
                budget_risk: [{payer: plan, above: 800}, {payer: plan, extra_above: 300}]
                """;
        Asked asked = Asked.cure(study);
        double share = asked.rows("draws?scenario=cure").stream()
                        .filter(draw -> number(draw, "price") > 40)
                        .count()
                / 40.0;

        assertThat(share).isStrictlyBetween(0.2, 0.6);
        assertThat(asked.rows("budget-risk?scenario=cure&horizon=2"))
                .extracting("year", "kind", "probability", "probability_so_far")
                .containsExactly(
                        tuple(1, "above", share, share),
                        tuple(1, "extra_above", share, share),
                        tuple(2, "above", 0.0, share),
                        tuple(2, "extra_above", 0.0, share));
        assertThat(asked.rows("budget-risk?payer=plan&above=700&financing={from: plan, to: other, above: 700}"))
                .extracting("probability")
                .containsOnly(0.0);
        assertThat(asked.text("summary", Format.TABLE))
                .contains("usual: the cost to plan passes $800 a year in no draw.", "most often in year 1");
    }

    @Test
    void theSummarySaysWhatEachRuleMoves() {
        assertThat(financed(MATCH).text("summary", Format.TABLE))
                .contains("1. federal bears 90% of plan's drug_cost.")
                .contains("Cost moved to federal over 10 years: $0 in usual; $315 in cure.");
    }

    @Test
    void aNewPayerThatLooksLikeASlipGetsAWarning() {
        assertThat(financed("{from: plan, to: pubic, share: 1}").study.warnings())
                .singleElement()
                .asString()
                .contains("Did you mean 'public'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            financing: [{from: plann, to: x, share: 1}]                     | Did you mean 'plan'
            financing: [{from: plan, to: plan, share: 1}]                   | are both 'plan'
            financing: [{from: plan, to: all, share: 1}]                    | two single payers
            financing: [{from: plan, to: x}]                                | one of 'share', 'above' and 'fee'
            financing: [{from: plan, to: x, share: 1, fee: 2}]              | one of 'share', 'above' and 'fee'
            financing: [{from: plan, to: x, fee: -2}]                       | cannot be below 0
            financing: [{from: plan, to: x, fee: 2, of: qalys}]             | Unknown cost measure 'qalys'
            financing: [{from: plan, to: x, fee: 2, scenarios: [cur]}]      | Did you mean 'cure'
            financing: [{from: plan, to: x, fee: 2, years: 2020-2025}]      | count from 1 to 10
            financing: [{from: plan, to: x, fee: 2, years: 5-1}]            | earlier year first
            payer_groups: {plan: [public]}                                  | 'plan' is a payer
            payer_groups: {both: [plan, plan]}                              | in this group twice
            payer_groups: {society: [plan]}                                 | stands for everybody
            payer_groups: {g: [plan]}, financing: {from: g, to: x, fee: 1}  | two single payers
            """)
    void aMistakeIsNamed(String report, String message) {
        assertThatThrownBy(() -> Asked.cure("report: {" + report + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
