package org.spillover.core.analysis.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.table.Format;

class TotalsTest {
    private static final String UNCERTAIN =
            "uncertainty: {draws: 81, seed: 1, distributions: {price: 'normal(sd: 5)', gain: 'normal(sd: 0.1)'}}\n";

    @Test
    void totalsHaveTheContractsColumns() {
        Asked asked = Asked.cure("grid: {price: [35, 50]}\nreport: {by: [region]}");

        assertThat(asked.text("totals?grid.price=50&horizon=10&payer=plan&measure=total_cost", Format.CSV))
                .isEqualTo("""
                        scenario,price,horizon,payer,region,measure,value,delta
                        usual,50,10,plan,north,total_cost,2000,0
                        usual,50,10,plan,south,total_cost,3000,0
                        usual,50,10,plan,all,total_cost,5000,0
                        cure,50,10,plan,north,total_cost,1800,-200
                        cure,50,10,plan,south,total_cost,2700,-300
                        cure,50,10,plan,all,total_cost,4500,-500
                        """);
    }

    @Test
    void overridesRevalueTheSameRuns() {
        Map<String, Object> row = Asked.cure("")
                .rows(
                        "totals?scenario=cure&payer=all&measure=net_social_value&horizon=2&cost_discount=25%&qaly_value=8")
                .get(0);

        assertThat(number(row, "delta")).isCloseTo(2 * 30 * 0.25 * 8 - 350 + 300 * 1.8, within(1e-9));
    }

    @Test
    void choosingAmongTheStudysOwnSettingsLeavesItsReportSoStoredTotalsServe() {
        Asked asked = Asked.cure("");

        assertThat(asked.query("?horizon=5&discount=0&qaly_value=100").report()).isEqualTo(asked.study.report());
        assertThat(asked.query("?horizon=4").report()).isNotEqualTo(asked.study.report());
    }

    @Test
    void withDrawsDeltasArePairedAndIntervalsArePercentiles() {
        Asked asked = Asked.cure(UNCERTAIN);
        double[] prices = asked.rows("draws?scenario=cure").stream()
                .mapToDouble(row -> number(row, "price"))
                .sorted()
                .toArray();

        Map<String, Object> row = asked.rows("totals?scenario=cure&payer=plan&measure=total_cost&horizon=5")
                .get(0);

        assertThat(row.keySet()).endsWith("value", "delta", "value_low", "value_high", "delta_low", "delta_high");
        assertThat(number(row, "delta_low")).isCloseTo(10 * prices[2] - 500, within(1e-9));
        assertThat(number(row, "delta_high")).isCloseTo(10 * prices[78] - 500, within(1e-9));
        assertThat(number(row, "delta"))
                .isCloseTo(10 * Arrays.stream(prices).average().orElseThrow() - 500, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "totals",
                "yearly?horizon=2&payer=all",
                "people?horizon=5",
                "break-even",
                "acceptability",
                "evppi",
                "draws"
            })
    void tooLittleRoomCostsMoreReadingAndChangesNoDigit(String request) {
        String study = UNCERTAIN.replace("81", "12") + "grid: {saving: [5, 10]}";

        assertThat(Asked.cure(study).withRoomFor(400).rows(request))
                .isNotEmpty()
                .isEqualTo(Asked.cure(study).rows(request));
    }

    @Test
    void totalsReadEachRunOnce() {
        Asked asked = Asked.cure(UNCERTAIN + "grid: {saving: [5, 10]}");
        asked.rows("totals");

        assertThat(asked.read).hasSize(2 * 81 * 2).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aPageOfAHugeGridReadsOnlyItsOwnRuns() {
        Asked asked = Asked.cure(
                "grid: {price: {from: 1, to: 2000, steps: 2000}, saving: {from: 0.1, to: 200, steps: 2000}}");
        String request = "totals?grid.saving=0.3&offset=1500&limit=2&scenario=cure&horizon=5&payer=all&measure=qalys";

        assertThat(asked.rows(request))
                .extracting("price", "saving")
                .containsExactly(tuple(1501.0, 0.3), tuple(1502.0, 0.3));
        assertThat(asked.read).containsExactly(6_000_004L, 6_000_005L, 6_004_004L, 6_004_005L);
        assertThat(asked.query(request).points()).isEqualTo(2000);
        assertThat(asked.rows("totals?offset=4000000")).isEmpty();
    }

    @Test
    void aGridValueIsFoundInAnyOrder() {
        assertThat(Asked.cure("grid: {price: [5, 90, 1, 40, 7], town: each}")
                        .rows("summary?grid.price=1,40&grid.town=c"))
                .extracting("price", "town")
                .containsOnly(tuple(1.0, "c"), tuple(40.0, "c"));
    }

    @Test
    void aRowWaitsForItsRunAndItsBaseline() {
        Asked asked = Asked.cure("grid: {price: [1, 2, 3]}").finishedOnly(run -> run != 1 && run != 2);

        assertThat(asked.rows("totals?horizon=5&payer=all&measure=qalys"))
                .extracting("scenario", "price")
                .containsExactly(tuple("usual", 1.0), tuple("usual", 3.0), tuple("cure", 3.0));
        assertThat(asked.rows("frontier")).extracting("price").containsExactly(3.0, 3.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"totals", "summary", "net-benefit", "frontier", "acceptability", "evppi", "plane"})
    void anUnfinishedSampleGivesWhatItsFinishedDrawsWould(String table) {
        assertThat(Asked.cure(UNCERTAIN).finishedOnly(run -> run < 60).rows(table))
                .isNotEmpty()
                .isEqualTo(Asked.cure(UNCERTAIN).rows(table + "?max_draws=30"));
        assertThat(Asked.cure(UNCERTAIN).finishedOnly(run -> false).rows(table)).isEmpty();
    }

    @Test
    void yearsAreUndiscountedAndTheirCumulativeMeetsTheTotal() {
        Asked asked = Asked.cure("report: {discount: 3%}");
        String filter = "?scenario=cure&payer=plan&measure=total_cost&horizon=5";
        List<Map<String, Object>> years = asked.rows("yearly" + filter);

        assertThat(years)
                .extracting("year", "calendar_year", "value", "delta")
                .startsWith(tuple(1, 2020, 750.0, 250.0))
                .endsWith(tuple(5, 2024, 400.0, -100.0));
        assertThat(years.get(4).get("cumulative_delta"))
                .isEqualTo(asked.rows("totals" + filter).get(0).get("delta"));
    }

    @Test
    void aParameterNamedLikeAColumnDoesNotHideIt() {
        Asked asked = Asked.of(Asked.CURE.replace("saving", "delta"), Asked.TWO_SCENARIOS + "grid: {delta: [1]}");

        assertThat(asked.text("totals", Format.CSV))
                .startsWith("scenario,grid.delta,horizon,payer,measure,value,delta\n");
    }

    @Test
    void aScenarioKeepsItsComma() {
        assertThat(Asked.of(Asked.CURE, "scenarios: {a: {}, 'a,b': {cure: true}, b: {}}")
                        .rows("totals?scenario=a,b"))
                .extracting("scenario")
                .containsOnly("a,b");
    }
}
