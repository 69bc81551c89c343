package org.spillover.core.model.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;
import org.spillover.core.table.Format;

/** The demonstration model of the R package pacheck, whose figures are published. */
class PartitionTest {
    private static final String MODEL = """
            cycle: 1 year
            duration: 30 years
            counting: end
            report: {discount: {costs: 4%, health: 1.5%}}
            states: {stable: {}, progressed: {}, dead: {absorbing: true}}
            parameters: {progression: 0.800623597}
            curves:
              pfs: {exponential: {rate: progression}}
              os: {weibull: {shape: 1.83979646, scale: 11.98170697}}
            partition: {stable: pfs, progressed: os, dead: rest}
            start: {stable: 1}
            measures:
              care: {kind: cost, per_year: {stable: 1140.185277, progressed: 1986.133796}}
              qalys: {kind: health, per_year: {stable: 0.765609081, progressed: 0.537338617}}
            """;

    private final Asked asked = Asked.of(MODEL, "scenarios: {published: {}, crossing: {progression: 0.15}}");

    @Test
    void theStatesHoldTheCurvesShares() {
        assertThat(asked.study.model().warnings()).isEmpty();
        assertThat(total("published", "care")).isCloseTo(14765.79368, withinPercentage(1e-5));
        assertThat(total("published", "qalys")).isCloseTo(5.07889407, withinPercentage(1e-5));
        assertThat(total("published", "years_curves_cross")).isZero();
    }

    @Test
    void whereCurvesCrossNobodyIsStableWhoIsNotAliveAndTheAnswerSaysSo() {
        assertThat(total("crossing", "care")).isCloseTo(11370.814, withinPercentage(1e-4));
        assertThat(total("crossing", "qalys")).isCloseTo(6.157149, withinPercentage(1e-4));
        assertThat(total("crossing", "years_curves_cross"))
                .isCloseTo(
                        IntStream.rangeClosed(25, 30)
                                .mapToDouble(year -> Math.exp(-Math.pow(year / 11.98170697, 1.83979646)))
                                .sum(),
                        withinPercentage(1e-6));
        assertThat(asked.text("summary", Format.TABLE)).contains("Years lived while the curves cross");
    }

    @Test
    void nothingElseMayMovePeople() {
        assertThatThrownBy(() -> Asked.of(MODEL.replace("{stable: 1}", "{progressed: 1}"), ""))
                .hasMessageContaining("everybody starts in its first state");
        assertThatThrownBy(() -> Asked.of(MODEL + "steps: {more: []}", "")).hasMessageContaining("Remove the steps");
    }

    private double total(String scenario, String measure) {
        return Asked.number(
                asked.rows("totals?scenario=" + scenario + "&measure=" + measure)
                        .get(0),
                "value");
    }
}
