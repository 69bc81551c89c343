package org.spillover.core.analysis.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.input.BadInputException;
import org.spillover.core.table.Format;

class BestTest {
    /** Four groups with up to three options each, whose best mixes were found by listing all 72. */
    private static final String OPTIONS = """
            title: Options
            cycle: 1 year
            duration: 1 year
            dimensions: {payer: [private, public], g: [A, B, C, D], o: [none, o1, o2, o3]}
            strata: [payer]
            states: {here: {}}
            parameters:
              group: {value: A, one_of: g}
              option: {value: none, one_of: o}
              health: {by: [g, o], default: 0, value: {A: {o1: 100, o2: 130, o3: 220}, B: {o1: 90, o2: 150}, C: {o1: 60, o2: 140}, D: {o1: 110}}}
              price:
                by: [payer, g, o]
                default: 0
                value:
                  private: {A: {o1: 10, o2: 30, o3: 45}, B: {o1: 4, o2: 10}, C: {o1: -3, o2: -5}, D: {o1: 25}}
                  public: {A: {o2: -4, o3: -10}, B: {o1: 8, o2: 22}, C: {o1: 9, o2: 30}, D: {o1: 5}}
            start: [{to: here, number: "payer == payer"}]
            steps: {year: [{from: here, probability: 0}]}
            measures:
              cost: {kind: cost, per_year: "1000.1 + price[g: group, o: option]"}
              qalys: {kind: health, per_year: "0.3 + health[g: group, o: option] / 2"}
            """;

    private static Asked shared(String within) {
        return Asked.of(
                OPTIONS,
                "grid: {group: each}\nlevers: {option: [o1, o2, o3]}\nbest: {maximise: qalys, for_each: group, within: ["
                        + within + "]}");
    }

    private static Asked apart(double privately, double publicly) {
        return shared("{payer: private, total: " + privately + "}, {payer: public, per_year: " + publicly + "}");
    }

    /** The plan's 10 members cost it 10 x price in year 1, less 10 x saving a year. All 30 people gain. */
    private static Asked cure(String best) {
        return Asked.cure("levers: {price: [20, 50], gain: [0.1, 0.25]}\nbest: " + best + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "50, 25, o3 o1 o1 null, 370, 46, 7",
        "50, 10, o3 o1 o1 null, 370, 46, 7",
        "46, 7, o3 o1 o1 null, 370, 46, 7",
        "20, 40, o1 o1 o2 null, 330, 9, 38",
        "0, 0, null null null null, 0, 0, 0"
    })
    void groupsShareTheBudgetsAndMaySpendThemExactly(
            double privately, double publicly, String options, long qalys, long spentPrivately, long spentPublicly) {
        List<Map<String, Object>> rows = apart(privately, publicly).rows("best");

        assertThat(rows.stream().map(row -> String.valueOf(row.get("option")))).containsExactly(options.split(" "));
        assertThat(rows).extracting("rank", "feasible", "gap").containsOnly(tuple(1, true, 0.0));
        assertThat(sum(rows, "objective")).isEqualTo(qalys);
        assertThat(sum(rows, "spent_private_total")).isEqualTo(spentPrivately);
        assertThat(sum(rows, "spent_public_per_year")).isEqualTo(spentPublicly);
    }

    @Test
    void poolingTheBudgetsBuysMoreAndTheRunnerUpFollows() {
        List<Map<String, Object>> rows = shared("{payer: all, total: 75}").rows("best?runners_up=1");

        assertThat(sum(rows.subList(0, 4), "objective")).isEqualTo(450);
        assertThat(rows.subList(4, 8)).extracting("rank").containsOnly(2);
        assertThat(sum(rows.subList(4, 8), "objective")).isEqualTo(430);
    }

    @Test
    void aLimitBindsIfLiftingItWouldGain() {
        assertThat(apart(50, 100).rows("best-limits"))
                .extracting(row -> row.get("limit"), row -> row.get("binds"), row -> whole(row, "gain_if_lifted"))
                .containsExactly(tuple("private_total", true, 110L), tuple("public_per_year", false, 0L));
    }

    @Test
    void theSharedCurveRunsFromNothingToEverythingThroughTheBudget() {
        assertThat(shared("{total: 75}").rows("best-curve"))
                .extracting(row -> whole(row, "budget"), row -> whole(row, "objective"))
                .startsWith(tuple(0L, 0L))
                .contains(tuple(75L, 450L))
                .endsWith(tuple(122L, 620L));
    }

    @Test
    void limitsThatNothingMeetsLeaveTheBaselineAndSaySo() {
        Asked asked = apart(-100, 0);

        assertThat(asked.rows("best")).extracting("option", "feasible").containsOnly(tuple(null, false));
        assertThat(asked.text("summary", Format.TABLE)).contains("No policy keeps within the limits");
    }

    @Test
    void thoseThatFitComeFirstAndTheBaselineComesOnce() {
        assertThat(cure("{maximise: qalys, within: [{payer: plan, per_year: 100}]}")
                        .rows("best"))
                .extracting("rank", "scenario", "price", "gain", "feasible", "spent_plan_per_year")
                .containsExactly(
                        tuple(1, "cure", 20.0, 0.25, true, 100.0),
                        tuple(2, "cure", 20.0, 0.1, true, 100.0),
                        tuple(3, "usual", null, null, true, 0.0),
                        tuple(4, "cure", 50.0, 0.25, false, 400.0),
                        tuple(5, "cure", 50.0, 0.1, false, 400.0));
    }

    @Test
    void ofTwoThatGainTheSameTheCheaperWins() {
        Asked asked = Asked.cure("levers: {price: [50, 20]}\nbest: {maximise: qalys}");

        assertThat(asked.rows("best?limit=1")).extracting("price").containsExactly(20.0);
    }

    @Test
    void aTotalIsDiscountedOverItsOwnHorizon() {
        Asked asked = cure("{minimise: total_cost, within: [{payer: plan, total: 0, horizon: 2}]}");

        assertThat(asked.rows("best").get(0)).containsEntry("price", 20.0).containsEntry("spent_plan_total_2", 0.0);
        assertThat(asked.rows("best?discount=10%").get(0)).containsEntry("scenario", "usual");
    }

    @Test
    void theCurveHasAStepWhereverMoreMoneyBuysMore() {
        Asked asked = Asked.of(OPTIONS, "levers: {option: each}\nbest: {maximise: qalys, within: [{total: 20}]}");

        assertThat(asked.rows("best-curve"))
                .extracting(row -> whole(row, "budget"), row -> whole(row, "objective"), row -> row.get("option"))
                .containsExactly(
                        tuple(0L, 0L, null), tuple(10L, 100L, "o1"), tuple(26L, 130L, "o2"), tuple(35L, 220L, "o3"));
    }

    @Test
    void twoLimitsThatBarTheSamePolicyBindTogether() {
        Asked asked =
                cure("{maximise: qalys, within: [{payer: plan, per_year: 5}, {payer: plan, total: 5, horizon: 1}]}");

        assertThat(asked.rows("best-limits"))
                .extracting("binds", "gain_if_lifted")
                .containsOnly(tuple(true, 0.0));
    }

    @Test
    void theSummaryNamesTheBestAndWhatHoldsItBack() {
        Asked asked = Asked.of(OPTIONS, "levers: {option: each}\nbest: {maximise: qalys, within: [{per_year: 30}]}");

        assertThat(asked.text("summary", Format.TABLE))
                .contains("Best within the limits: policy, option = o2. Change in QALYs over 1 year: +130.")
                .contains("The limit on all payers, $30.00 a year, binds. Most is spent in year 1: $26.00."
                        + " With no such limit the change would be +220.");
    }

    @Test
    void aYearlyLimitNeedsTheCycles() {
        assertThatThrownBy(() -> cure("{maximise: qalys, within: [{per_year: 5}]}\nkeep: totals")
                        .rows("best"))
                .hasMessageContaining("Remove 'keep: totals'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {within: [{total: 1}]}                                   | either 'maximise' or 'minimise'
            {maximise: qaly}                                         | Did you mean 'qalys'
            {maximise: qalys, within: [{payer: plann, total: 1}]}    | Did you mean 'plan'
            {maximise: qalys, within: [{total: 1, per_year: 1}]}     | either 'per_year' or 'total'
            {maximise: qalys, within: [{total: 1, horizon: 11}]}     | past the model's end
            {maximise: qalys, within: [{total: 1}, {total: 2}]}      | has such a limit already
            {maximise: qalys, for_each: town}                        | Unknown grid parameter 'town'
            """)
    void aMistakeIsNamed(String best, String message) {
        assertThatThrownBy(() -> cure(best))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static long whole(Map<String, Object> row, String column) {
        return Math.round(number(row, column));
    }

    private static long sum(List<Map<String, Object>> rows, String column) {
        return rows.stream().mapToLong(row -> whole(row, column)).sum();
    }
}
