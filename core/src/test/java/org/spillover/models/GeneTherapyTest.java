package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plan's 20 patients are all treated in year 1, and nobody whom it has not treated ever joins it alive. */
class GeneTherapyTest {
    private static final Bundled MODEL = new Bundled("gene-therapy");
    private static final String ONCE =
            "report: {discount: 0}\nset: {covers.plan: true, uptake: 1, death_risk: 1, death_risk_well: 0, deal: ";

    /** The share who have not relapsed in five years. */
    private static final double STILL_WELL = Math.pow(0.95, 5);

    @Test
    void thePlanPaysInstalmentsUntilRelapseWhereverItsMembersGo() {
        Results.Run run = MODEL.run(ONCE + "annuity}").of("base");

        assertThat(run.payer("others").people(5, "responding")).isGreaterThan(5);
        assertThat(run.payer("plan").total("instalments"))
                .isCloseTo(20 * 400_000 * (1 - STILL_WELL) / 0.05, within(1e-6));
        assertThat(run.payer("others").total("instalments")).isZero();
        assertThat(run.total("upfront_cost")).isZero();
    }

    @Test
    void refundsGoBackToThePlan() {
        Results.Run run = MODEL.run(ONCE + "refund}").of("base");

        assertThat(run.payer("plan").total("refunds")).isCloseTo(-20 * 1.6e6 * (1 - STILL_WELL), within(1e-6));
        assertThat(run.payer("others").total("refunds")).isZero();
    }

    @Test
    void thePoolSharesThePriceAndDoesNotChangeIt() {
        Results.Run run = MODEL.run(ONCE + "pool}").of("base");

        assertThat(run.total("upfront_cost") + run.total("pool_cost")).isCloseTo(40e6, within(1e-6));
        assertThat(run.payer("others").total("pool_cost")).isCloseTo(0.8 * 20 * 1.5e6, within(1e-6));
    }

    @Test
    void aLevelPastThePayersLeavesTheCostWithThePersonsOwn() {
        Results.Run run = MODEL.runEdited(
                        "(?s)treated_by: \\[plan, others](.*)treated_by: payer",
                        "treated_by: [plan, others, nobody]$1treated_by: nobody",
                        ONCE + "annuity}")
                .of("base");

        assertThat(run.payer("others").inYear(2, "instalments")).isCloseTo(20 * 0.95 * 0.16 * 400_000, within(1e-6));
        assertThat(run.total("instalments")).isCloseTo(20 * 400_000 * (1 - STILL_WELL) / 0.05, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            treated_by: .plan, others.   | treated_by: [others, plan]        | Expected one of plan, others
            Refunds, kind: cost          | Refunds, kind: count              | 'paid_by' is for a cost
            earns: .refunds              | transfers: {refunds               | can have no 'paid_by'
            label: Care, kind: cost      | kind: cost, paid_by: treated_by   | treated_by
            """)
    void aBillThatCannotBeSentIsRefused(String pattern, String replacement, String message) {
        assertThatThrownBy(() -> MODEL.runEdited(pattern, replacement, "")).hasMessageContaining(message);
    }
}
