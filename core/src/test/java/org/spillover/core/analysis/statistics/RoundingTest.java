package org.spillover.core.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;
import org.spillover.core.table.Format;

/** A policy that only moves people between payers sums the same amounts in another order. That decides nothing. */
class RoundingTest {
    /** The cure changes QALYs in their last digits alone. */
    private static final String CRUMB = "set: {price: %d, saving: 0, gain: 1e-15}\n";

    private static final String DRAWS =
            "uncertainty: {draws: 8, seed: 1, distributions: {gain: 'uniform(min: 1e-15, max: 9e-15)'}}\n";

    @Test
    void aDearerStrategyIsNotPutOnTheFrontierByIt() {
        assertThat(Asked.cure(CRUMB.formatted(35)).rows("frontier"))
                .extracting("strategy", "status", "icer")
                .containsExactly(tuple("usual", "frontier", null), tuple("cure", "dominated", null));
    }

    @Test
    void neitherOfTwoEqualStrategiesIsDominated() {
        assertThat(Asked.cure(CRUMB.formatted(0)).rows("frontier"))
                .extracting("status")
                .containsExactly("frontier", "frontier");
        assertThat(Asked.of(Asked.CURE.replace("payer", "sex"), Asked.TWO_SCENARIOS + CRUMB.formatted(0))
                        .text("summary", Format.TABLE))
                .contains("cheapest")
                .doesNotContain("dominated");
    }

    @Test
    void equalStrategiesShareEveryDraw() {
        assertThat(Asked.cure("set: {price: 0, saving: 0}\n" + DRAWS).rows("acceptability?qaly_value=100"))
                .extracting("probability", "best", "evpi")
                .containsExactly(tuple(0.5, true, 0.0), tuple(0.5, true, 0.0));
    }

    @Test
    void aTornadoMakesNoRatioOfIt() {
        assertThat(Asked.cure(CRUMB.formatted(35) + "outcome: {measure: icer}\ntornado: {price: [0, 70]}")
                        .rows("tornado"))
                .extracting("outcome_base", "verdict_low", "verdict_base", "verdict_high")
                .containsExactly(tuple(null, null, "dominated", "dominated"));
    }

    @Test
    void itHasNoInterval() {
        assertThat(Asked.cure("set: {price: 0, saving: 0}\n" + DRAWS).text("summary", Format.TABLE))
                .containsPattern("QALYs +0 +0\n")
                .doesNotContain("E-");
    }
}
