package org.spillover.core.analysis.information;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.analysis.Asked.number;
import static org.spillover.core.analysis.information.InformationValueTest.normalLoss;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.imported.Analyse;
import org.spillover.core.imported.SampleFile;
import org.spillover.core.imported.SampleOptions;
import org.spillover.core.table.Format;
import org.spillover.core.uncertainty.IntervalLevel;

class InformationTablesTest {
    /** The second strategy's net benefit is p1 - p2 above the first's. */
    private static final String LINEAR = """
            title: Linear
            cycle: 1 year
            duration: 1 year
            report: {qaly_value: 1}
            states: {well: {}}
            parameters:
              change: false
              p1: {value: 1, uncertainty: "normal(sd: 1)"}
              p2: {value: 0, uncertainty: "normal(sd: 2)"}
              known: 1
              dose: {by: arm, value: {low: 1, high: 3}}
            dimensions: {arm: [low, high]}
            formulas:
              scaled: dose * p1
              twice: "sum(scaled, arm) + scaled[arm: low] - scaled[arm: high] * known"
              own: p1 * change + (1 - change) * p2
            start: {well: 1}
            steps: {year: [{from: well, probability: 0}]}
            measures:
              cost: {kind: cost, per_year: change * p2}
              qalys: {kind: health, per_year: p1 * change}
            """;

    private static final String INFORMATION = """
            information:
              groups: {both: [p1, p2]}
              population: {per_year: 2000, years: 3, in_model: 2, discount: 25%}
              trials:
                Study: {sizes: [100, 1, 10], observes: [{normal: p1, sd: 1}], delay: 1, arms: 2, cost: {fixed: 10, per_participant: 0.5}}
                Dear: {sizes: 10, observes: [{normal: p1, sd: 1}], cost: {fixed: 1e6}}
            """;

    @Test
    void aLinearNormalModelHasClosedForms() {
        Asked asked = linear(20_000, INFORMATION);

        List<Map<String, Object>> evppi = asked.rows("evppi");
        assertThat(evppi).extracting("parameter").containsExactly("both", "p2", "p1");
        assertThat(evppi).extracting("group").containsExactly(true, false, false);
        assertNear(evppi.get(0), "evppi", 0.479811);
        assertNear(evppi.get(1), "evppi", 0.395593);
        assertNear(evppi.get(2), "evppi", 0.083315);
        List<Map<String, Object>> evsi = asked.rows("evsi");
        assertThat(evsi).extracting("size").containsExactly(1, 10, 100, 10);
        assertNear(evsi.get(0), "evsi", 0.025127);
        assertNear(evsi.get(1), "evsi", 0.072325);
        assertNear(evsi.get(2), "evsi", 0.082118);
        assertThat(evsi).extracting("best").containsExactly(false, true, false, false);
        assertThat(number(evsi.get(1), "net_gain"))
                .isCloseTo(1000 * (0.8 + 0.64) * number(evsi.get(1), "evsi") - 20, withinPercentage(1e-9));
        assertThat(asked.text("summary", Format.TABLE))
                .contains("Study: the best size is 10,", "Dear: none of these sizes");
    }

    @Test
    void theCurvePassesThroughTheTableAndFollowsTheValueOfAQaly() {
        Asked asked = linear(5000, INFORMATION);
        List<Map<String, Object>> curve = asked.rows("evppi-curve?qaly_max=3&qaly_steps=3");

        assertThat(curve).hasSize(12).containsAll(asked.rows("evppi"));
        assertNear(curve.get(9), "evppi", normalLoss(3, Math.sqrt(13)));
    }

    @Test
    void aTrialMayObserveAFormulaThatNothingElseUses() {
        List<Map<String, Object>> rows = linear(500, """
                information:
                  trials:
                    Input: {sizes: 4, observes: [{normal: p1, sd: 1}]}
                    Formula: {sizes: 4, observes: [{normal: twice, sd: 2}]}
                    In a scenario: {sizes: 4, observes: [{normal: own, sd: 1, scenario: new}]}
                """).rows("evsi");

        assertThat(number(rows.get(0), "evsi")).isPositive();
        assertThat(rows)
                .allSatisfy(
                        row -> assertThat(number(row, "evsi")).isCloseTo(number(rows.get(0), "evsi"), within(1e-9)));
    }

    @Test
    void aSampleMadeElsewhereGivesTheSameAnswers() {
        Asked asked = linear(500, INFORMATION);
        SampleOptions options = new SampleOptions(
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                IntervalLevel.USUAL,
                Optional.empty(),
                Optional.of(new SampleFile("information.yaml", INFORMATION.getBytes(UTF_8))));
        Analyse sample = Analyse.of(List.of(new SampleFile("draws.csv", asked.bytes("draws", Format.CSV))), options);

        assertThat(sample.table("evppi", OptionalDouble.of(1)).toList()).isEqualTo(asked.rows("evppi"));
        assertThat(sample.table("evsi", OptionalDouble.of(1)).toList()).isEqualTo(asked.rows("evsi"));
    }

    @Test
    void aFileOfInputsIsMatchedByDrawOrElseByPosition() {
        String results = "draw,A_cost,A_effect,B_cost,B_effect\n"
                + IntStream.range(0, 40)
                        .mapToObj(i -> i + ",0,0,19.5," + i + "\n")
                        .collect(Collectors.joining());
        String backwards = IntStream.range(0, 40)
                .mapToObj(i -> (39 - i) + "," + (39 - i) + "\n")
                .collect(Collectors.joining("", "draw,x\n", ""));

        assertThat(number(evppi(results, backwards).get(0), "evppi")).isCloseTo(5, within(1e-6));
        assertThat(number(evppi(results, backwards.replace("draw", "y")).get(0), "evppi"))
                .isCloseTo(5, within(1e-6));
        assertThatThrownBy(() -> evppi(results, "x,y\n1,2\n3,4\n"))
                .hasMessageContaining("2 rows of inputs, for 40 draws");
        assertThatThrownBy(() -> evppi(results, backwards.replace("\n7,7", "")))
                .hasMessageContaining("no inputs for draw 7");
        assertThatThrownBy(() -> evppi(results, backwards.replace("\n7,7", "\n7,NA")))
                .hasMessageContaining("'NA' is not a number");
    }

    /** The references are by quadrature, without regression. Each tolerance is four times an estimate's spread. */
    @Test
    void theChemotherapyCaseMeetsItsReferences() {
        Asked asked = Asked.example("side-effects");
        Map<Object, Double> found = new HashMap<>();
        asked.rows("evppi").forEach(row -> found.put(row.get("parameter"), number(row, "evppi")));
        asked.rows("evsi").forEach(row -> found.put(row.get("size"), number(row, "evsi")));

        Map.of(
                        "Side effects",
                        329.5,
                        "log_odds_ratio",
                        328.2,
                        "Everything else",
                        138.6,
                        25,
                        164.0,
                        100,
                        239.6,
                        500,
                        299.4)
                .forEach((learnt, value) ->
                        assertThat(found.get(learnt)).as("%s", learnt).isCloseTo(value, within(18.4)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            groups: {p1: [p1, p2]}                                          | Give the group another name
            groups: {g: [p1, known]}                                        | nothing to learn
            groups: {g: []}                                                 | at least one input
            trials: {t: {sizes: 0, observes: [{binomial: p1}]}}             | a whole number from 1
            trials: {t: {sizes: 9, observes: [{normal: p1}]}}               | {normal: NAME, sd: S}
            trials: {t: {sizes: 9, observes: [{normal: own, sd: 1}]}}       | differs between the scenarios
            trials: {t: {sizes: 9, observes: [{binomial: scaled}]}}         | it varies by arm
            trials: {t: {sizes: 9, observes: [{binomial: p1}]}}             | observes a probability
            trials: {t: {sizes: 9, observes: [{binomial: p1}], cost: {}}}   | needs a 'population'
            """)
    void aMistakeIsRefusedBeforeAnythingRuns(String information, String cause) {
        assertThatThrownBy(() -> linear(100, "information: {" + information + "}"))
                .hasMessageContaining(cause);
    }

    private static List<Map<String, Object>> evppi(String results, String inputs) {
        SampleOptions options = new SampleOptions(
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                IntervalLevel.USUAL,
                Optional.of(new SampleFile("inputs.csv", inputs.getBytes(UTF_8))),
                Optional.empty());
        return Analyse.of(List.of(new SampleFile("psa.csv", results.getBytes(UTF_8))), options)
                .table("evppi", OptionalDouble.of(1))
                .toList();
    }

    private static void assertNear(Map<String, Object> row, String column, double expected) {
        assertThat(number(row, "standard_error")).isBetween(0.001, 0.02);
        assertThat(number(row, column)).isCloseTo(expected, within(3.5 * number(row, "standard_error")));
    }

    private static Asked linear(int draws, String lines) {
        return Asked.of(
                LINEAR, "scenarios: {old: {}, new: {change: true}}\nuncertainty: {draws: " + draws + "}\n" + lines);
    }
}
