package org.spillover.core.analysis.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;
import org.spillover.core.table.Format;

class WhichWayIsBetterTest {
    /** Treating 1,000 people for 10 each halves their 500 deaths. A tenth of them are medicaid's. */
    private static final String DEATHS = """
            cycle: 1 year
            duration: 1 year
            dimensions: {payer: [medicaid, private]}
            strata: [payer]
            states: {ill: {}, dead: {absorbing: true}}
            parameters: {treat: false, risk: 0.5, price: 10}
            start: [{to: ill, number: "if(payer == medicaid, 100, 900)"}]
            steps:
              year: [{from: ill, to: dead, probability: "risk * if(treat, 0.5, 1)", earns: {deaths: 1}}]
            measures:
              drug: {kind: cost, per_year: price * treat}
              deaths: {kind: count}
            """;

    private static final String DALYS = DEATHS.replace("deaths", "dalys").replace("kind: count", "kind: health");
    private static final String LOWER = DALYS.replace("kind: health", "kind: health, better: lower");
    private static final String PAIR = "scenarios: {none: {}, treat: {treat: true}}\n";

    @Test
    void theEffectIsTheAmountAvertedWhenTheQueryOrTheModelSaysLower() {
        for (List<Map<String, Object>> rows : List.of(
                Asked.of(DEATHS, PAIR).rows("frontier?effect=deaths&better=lower"),
                Asked.of(LOWER, PAIR).rows("frontier"))) {
            assertThat(rows)
                    .extracting("strategy", "effect", "status", "icer")
                    .containsExactly(tuple("none", 0.0, "frontier", null), tuple("treat", 250.0, "frontier", 40.0));
        }
        Asked asked = Asked.of(LOWER, PAIR);
        assertThat(asked.rows("frontier?scenario=treat").get(0)).containsEntry("effect", 250.0);
        assertThat(asked.rows("frontier?better=higher").get(1)).containsEntry("status", "dominated");
        assertThat(asked.rows("summary?payer=all").get(1))
                .containsEntry("effect_delta", 250.0)
                .containsEntry("icer", 40.0);
        assertThat(asked.text("summary", Format.TABLE))
                .contains("$40", "each one averted")
                .doesNotContain("dominated");
        assertThat(asked.rows("ranking?measure=dalys")).extracting("name").containsExactly("treat", "none");
    }

    @Test
    void drawsAndOutcomesFollow() {
        Asked asked = Asked.of(LOWER, PAIR + """
                uncertainty: {draws: 3, distributions: {price: "uniform(min: 9, max: 11)"}}
                outcome: {measure: icer, effect: dalys}
                threshold: {parameter: price, from: 0, to: 100, target: 80}
                """);

        assertThat(asked.rows("plane")).extracting("effect_delta").containsOnly(250.0);
        assertThat(asked.rows("acceptability?qaly_value=50"))
                .extracting("probability")
                .containsExactly(0.0, 1.0);
        assertThat(number(asked.rows("threshold").get(0), "value")).isCloseTo(20, within(1e-9));
    }

    @Test
    void takingMoreOfAHarmAsBetterIsSaid() {
        assertThat(Asked.of(DALYS, PAIR).study.warnings())
                .singleElement()
                .asString()
                .contains("More of 'dalys' is taken as better");
        assertThat(Asked.of(DEATHS, PAIR).query("?effect=deaths").remarks())
                .singleElement()
                .asString()
                .contains("better=lower");
        assertThat(Asked.of(DEATHS, PAIR).query("?effect=deaths&better=higher").remarks())
                .isEmpty();
        assertThat(Asked.of(LOWER, PAIR).study.warnings()).isEmpty();
    }

    @Test
    void withOnePayerNamedEveryFigureIsThatPayers() {
        Asked asked = Asked.of(LOWER.replace("price * treat", "'price * treat * if(payer == medicaid, 3, 1)'"), PAIR);

        assertThat(asked.text("summary?payer=medicaid", Format.TABLE))
                .containsPattern("Cost to medicaid +\\+\\$3,000")
                .containsPattern("Dalys, for medicaid +-25")
                .containsPattern("ICER, for medicaid +\\$120");
        assertThat(asked.text("summary?payer=medicaid,private", Format.TABLE))
                .containsPattern("Cost to all payers +\\+\\$12,000")
                .containsPattern("ICER, for all payers +\\$48");
        assertThat(asked.rows("frontier?payer=medicaid").get(1))
                .containsEntry("icer", 120.0)
                .containsEntry("payer", "medicaid");
    }
}
