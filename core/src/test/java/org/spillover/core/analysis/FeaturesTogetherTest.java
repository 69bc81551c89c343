package org.spillover.core.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.table.Format;

/** Each analysis works its figures out in a way of its own. With every feature at once, they are those of the totals. */
class FeaturesTogetherTest {
    private static final String MODEL = """
            cycle: 6 months
            duration: 6 years
            dimensions: {payer: [plan, public], region: [north, south]}
            strata: [payer, region]
            states: {ill: {}, dead: {absorbing: true}}
            parameters: {cure: false, price: 400, risk: 0.1, reach: 0.2, care: 50}
            start: [{to: ill, number: "if(payer == plan, 100, 150) * if(region == north, 0.4, 0.6)"}]
            steps:
              year: [{from: ill, to: dead, probability: "risk * (1 - cure * reach)", earns: {deaths: 1}}]
            measures:
              drug_cost: {kind: cost, per_year: {ill: cure * reach * price}}
              care_cost: {kind: cost, per_year: {ill: care}}
              qalys: {kind: health, per_year: {ill: 0.8}}
              deaths: {kind: count, better: lower}
            """;

    private static final String STUDY = """
            scenarios: {cure: {cure: true}, usual: {}}
            baseline: usual
            levers: {reach: [0.5, 0.9]}
            report:
              horizons: [2.25, 5]
              discount: {costs: 5%, health: 2%}
              qaly_value: 1000
              by: [region]
              financing:
                - {of: drug_cost, from: plan, to: fund, above: 20000, scenarios: [cure]}
                - {from: public, to: maker, fee: 9000, years: 2-4, scenarios: [cure]}
                - {from: public, to: fund, share: 30%}
              payer_groups: {state: [public, fund]}
            outcome: {measure: icer, effect: deaths, payer: state}
            tornado: {price: [400, 800], discount: [0, 9%], horizon: [2.25, 5]}
            threshold: {parameter: price, from: 0, to: 4000, target: 5000}
            what_if: {Dear: {set: {price: 800}}, Short: {report: {horizons: [2.25], discount: 0}}}
            best: {minimise: deaths, within: [{payer: state, total: 1e9}, {payer: fund, per_year: 1e9}]}
            incentives: {state: {decides: [reach], horizon: 2.25, qaly_value: 10}}
            """;

    private static final String PEOPLE = "individuals: {people: 400, seed: 1}\n";
    private static final String WIDE = "grid.reach=0.9&payer=state&effect=deaths";

    @ParameterizedTest
    @ValueSource(strings = {"", PEOPLE})
    void everyTableAgreesWithTheTotals(String engine) {
        Asked asked = Asked.of(MODEL, STUDY + engine);
        double cost = delta(asked, "total_cost", "horizon=5");
        double averted = -delta(asked, "deaths", "horizon=5");
        Map<String, Object> summary = first(asked, "summary?scenario=cure&horizon=5&" + WIDE);
        Map<String, Object> whatIf = first(asked, "what-if?" + WIDE);

        assertThat(cost).isPositive();
        assertThat(averted).isPositive();
        for (Map<String, Object> row : List.of(summary, whatIf)) {
            same(row, "cost_delta", cost);
            same(row, "effect_delta", averted);
            same(row, "icer", cost / averted);
        }
        same(asked.rows("frontier?" + WIDE).get(1), "icer", cost / averted);
        same(first(asked, "tornado?" + WIDE), "outcome_base", cost / averted);
        same(asked.rows("net-benefit?" + WIDE).get(4), "net_benefit", -cost);
        same(first(asked, "best"), "spent_state_total", cost);
        same(first(asked, "ranking?across=reach&measure=deaths&scenario=cure&payer=state"), "delta", -averted);
        same(
                first(asked, "incentives?grid.reach=0.9"),
                "payoff",
                10 * delta(asked, "qalys", "horizon=2.25") - delta(asked, "total_cost", "horizon=2.25"));
        assertThat(number(first(asked, "best"), "spent_fund_per_year"))
                .isCloseTo(
                        asked.rows("budget-impact?grid.reach=0.9&payer=fund&scenario=cure&horizon=5").stream()
                                .mapToDouble(year -> number(year, "delta"))
                                .max()
                                .orElseThrow(),
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", PEOPLE})
    void anotherAssumptionGivesWhatAStudyOfItGives(String engine) {
        Asked asked = Asked.of(MODEL, STUDY + engine);
        Asked dear = Asked.of(MODEL, STUDY + engine + "set: {price: 800}");
        List<Map<String, Object>> whatIfs = asked.rows("what-if?" + WIDE);

        same(whatIfs.get(1), "icer", icer(dear, "horizon=5"));
        same(whatIfs.get(2), "icer", icer(asked, "horizon=2.25&discount=0"));
        same(bar(asked, "price"), "outcome_high", icer(dear, "horizon=5"));
        same(bar(asked, "discount"), "outcome_high", icer(asked, "horizon=5&discount=9%"));
        same(bar(asked, "horizon"), "outcome_low", icer(asked, "horizon=2.25"));

        double price = number(first(asked, "threshold?grid.reach=0.9"), "value");
        assertThat(icer(Asked.of(MODEL, STUDY + engine + "set: {price: " + price + "}"), "horizon=5"))
                .isCloseTo(5000, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "method: bayesian, samples: 64, "})
    void aCalibrationSeesTheLeversAndTheFinancing(String method) {
        double seen = delta(Asked.of(MODEL, STUDY + "set: {price: 700}"), "total_cost", "horizon=5");
        Asked asked = Asked.of(
                MODEL,
                STUDY + "calibrate: {" + method
                        + "parameters: {price: {from: 0, to: 2000}}, targets: {Bill: {scenario: cure, payer: state, measure: total_cost, sd: 100, delta: "
                        + seen + "}}}");

        assertThat(number(first(asked, "calibrated?grid.reach=0.9"), "value")).isCloseTo(700, within(1.0));
        assertThat(asked.text("summary?grid.reach=0.9", Format.TABLE).lines().limit(3))
                .contains("The first figures are from before the calibration, which follows them.");
    }

    @Test
    void whichWayTheEffectIsBetterDoesNotTurnARankingOfAnotherMeasure() {
        Asked asked = Asked.of(MODEL.replace(", better: lower", ""), STUDY);
        String ranking = "ranking?across=reach&effect=deaths&better=lower&measure=";

        assertThat(asked.rows(ranking + "qalys")).extracting("name").containsExactly("0.9", "0.5");
        assertThat(asked.rows(ranking + "deaths")).extracting("name").containsExactly("0.9", "0.5");
    }

    @Test
    void anotherEffectIsNotPricedAsAQalyInSilence() {
        Asked asked = Asked.of(MODEL, STUDY + "uncertainty: {draws: 2, distributions: {care: 'normal(sd: 5)'}}");

        assertThat(asked.query("?effect=deaths").remarks())
                .singleElement()
                .asString()
                .contains("worth one QALY");
        assertThat(asked.query("?effect=deaths&qaly_value=9000").remarks()).isEmpty();
        assertThat(asked.query("").remarks()).isEmpty();
    }

    @Test
    void aWhatIfIsJudgedAtTheWorthThatAcceptabilityUses() {
        String study = Asked.TWO_SCENARIOS + "set: {saving: 0}\nwhat_if: {Dear: {set: {price: 1000}}}";
        Asked dalys = Asked.of(
                Asked.CURE.replace(
                        "qalys: {kind: health, per_year: 0.5 +",
                        "dalys: {kind: health, better: lower, per_year: 0.5 -"),
                study);

        assertThat(dalys.rows("what-if")).extracting("verdict").containsExactly("cost-effective", "not cost-effective");
        assertThat(first(Asked.of(MODEL, STUDY), "what-if?" + WIDE)).containsEntry("verdict", "trade-off");
        assertThat(first(Asked.of(MODEL, STUDY), "what-if?qaly_value=1e9&" + WIDE))
                .containsEntry("verdict", "cost-effective");
    }

    @Test
    void aDealThatOnlyTheQueryMakesIsInTheWorkbookWithItsWarnings() {
        assertThat(Asked.cure("").text("all?financing=[{from: plan, to: pubic, share: 1}]", Format.JSON))
                .contains("\"financing\":[{", "'pubic' becomes a new payer. Did you mean 'public'?");
    }

    @Test
    void aGridParameterKeepsItsColumnWhereATableHasGainedOneOfThatName() {
        Asked asked = Asked.of(
                Asked.CURE.replace("town", "group").replace("relapse", "verdict_low"), Asked.TWO_SCENARIOS + """
        grid: {group: [b], verdict_low: [2]}
        uncertainty: {draws: 2, distributions: {price: 'normal(sd: 5)'}}
        outcome: {measure: icer}
        tornado: {price: [1, 2]}
        """);

        assertThat(first(asked, "evppi")).containsEntry("group", "b").containsEntry("evppi.group", false);
        assertThat(first(asked, "tornado"))
                .containsEntry("verdict_low", 2.0)
                .containsEntry("tornado.verdict_low", "dominant");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tornado: all",
                "threshold: {parameter: price, from: 0, to: 99}",
                "what_if: {Free: {set: {price: 0}}}"
            })
    void anAnalysisThatDrawsNothingSaysWhenThePosteriorLiesElsewhere(String analysis) {
        String study = Asked.TWO_SCENARIOS + "uncertainty: {draws: 3, from: posterior.csv}\n"
                + (analysis.startsWith("what_if") ? "" : "outcome: {measure: total_cost}\n") + analysis;
        Map<String, byte[]> posterior = Map.of("posterior.csv", "saving,gain\n20,0.2\n21,0.25\n22,0.3".getBytes(UTF_8));

        assertThat(Asked.of(Asked.CURE, study, posterior).study.warnings())
                .singleElement()
                .asString()
                .contains("holds 'saving' at the model's 10, but 95% of its draws lie from 20")
                .doesNotContain("more are");
    }

    @Test
    void theBestPolicySaysWhatItCouldNotRank() {
        Asked asked = Asked.of(
                MODEL + "  for_each_dollar: {formula: qalys / drug_cost}\n",
                STUDY.replace("minimise: deaths", "maximise: for_each_dollar"));

        assertThat(asked.text("summary", Format.TABLE))
                .contains("leaves out 3 of the cases, where 'for_each_dollar' is undefined");
    }

    private static double icer(Asked asked, String valuation) {
        return delta(asked, "total_cost", valuation) / -delta(asked, "deaths", valuation);
    }

    private static double delta(Asked asked, String measure, String valuation) {
        return number(
                first(asked, "totals?scenario=cure&by.region=all&measure=" + measure + "&" + valuation + "&" + WIDE),
                "delta");
    }

    private static Map<String, Object> bar(Asked asked, String name) {
        return asked.rows("tornado?" + WIDE).stream()
                .filter(row -> row.get("parameter").equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Object> first(Asked asked, String request) {
        return asked.rows(request).get(0);
    }

    private static void same(Map<String, Object> row, String column, double expected) {
        assertThat(number(row, column))
                .as("%s of %s", column, row)
                .isCloseTo(expected, within(1e-9 * Math.abs(expected)));
    }
}
