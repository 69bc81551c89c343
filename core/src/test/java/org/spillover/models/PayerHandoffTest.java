package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spillover.core.engine.RunFailedException;
import org.spillover.models.Results.Run;

class PayerHandoffTest {
    private static final Bundled MODEL = new Bundled("payer-handoff");
    private static final List<String> MEASURES =
            List.of("medical_cost", "treatment_cost", "qalys", "infected_years", "treated", "new_infections", "deaths");
    private static final List<String> PAYERS = List.of("plan", "private", "medicare", "medicaid", "uninsured");
    private static final Results BASE =
            new Bundled("payer-spillover").run("scenarios: {narrow: {}, wide: {treat_from.private: F0}}");
    private static final Results RESULTS = MODEL.run("""
            scenarios:
              narrow: {}
              unpaid: {treat_from.plan: F0}
              paid: {treat_from.plan: F0, handoff_payment: 30000}
              loyal: {treat_from.plan: F0, turnover: 0}
              whole market: {treat_from.plan: F0, turnover: 0, market_share: 1}
              all widen: {treat_from.plan: F0, treat_from.private: F0, market_share: 0.3, turnover: 0.2}
            """);

    @Test
    void withTheWholeMarketAndNoTurnoverThePlanIsTheBaseModelsPrivatePayer() {
        Run run = RESULTS.of("whole market");

        for (String measure : MEASURES) {
            assertThat(run.payer("private").total(measure)).isZero();
            assertSame(
                    run.payer("plan").total(measure),
                    BASE.of("wide").payer("private").total(measure));
            for (String payer : List.of("medicare", "medicaid", "uninsured", "all")) {
                assertSame(
                        run.payer(payer).total(measure),
                        BASE.of("wide").payer(payer).total(measure));
            }
        }
    }

    @Test
    void whenEveryInsurerCoversAlikeThePlanIsItsShareOfTheBaseModel() {
        for (String measure : MEASURES) {
            double insurers = BASE.of("wide").payer("private").total(measure);

            assertSame(RESULTS.of("all widen").payer("plan").total(measure), 0.3 * insurers);
            assertSame(RESULTS.of("all widen").payer("private").total(measure), 0.7 * insurers);
        }
    }

    @Test
    void paymentsSumToZeroEachYearAndLeaveSocialValueUnchanged() {
        Run paid = RESULTS.of("paid");

        for (int year = 1; year <= 25; year++) {
            double received = -paid.payer("plan").inYear(year, "handoff_cost");
            assertThat(received).isPositive();
            assertSame(received, 30_000 * paid.inYear(year, "cured_leavers"));
            assertSame(
                    received,
                    paid.payer("private").inYear(year, "handoff_cost")
                            + paid.payer("medicare").inYear(year, "handoff_cost"));
            assertThat(paid.inYear(year, "handoff_cost")).isCloseTo(0, within(1e-4));
        }
        assertSame(paid.total("net_social_value"), RESULTS.of("unpaid").total("net_social_value"));
        assertThat(paid.total("break_even_payment")).isNaN();
    }

    @Test
    void aCureIsPaidForAtMostOnce() {
        Run paid = RESULTS.of("paid");

        assertThat(paid.total("cured_leavers"))
                .isBetween(
                        0.5 * paid.payer("plan").total("treated"),
                        paid.payer("plan").total("treated"));
    }

    @Test
    void turnoverMovesThePlansSavingToOtherInsurers() {
        assertThat(RESULTS.of("unpaid").payer("plan").delta("total_cost"))
                .isGreaterThan(RESULTS.of("loyal").payer("plan").delta("total_cost"));
        assertThat(RESULTS.of("unpaid").payer("private").delta("total_cost"))
                .isLessThan(RESULTS.of("loyal").payer("private").delta("total_cost"));
    }

    @Test
    void theSolvedPaymentIsTheClosedFormAndMakesThePlanWhole() {
        double payment = MODEL.ours("Payment that makes the plan whole by year 20");
        Run run = MODEL.run("scenarios: {narrow: {}, whole: {treat_from.plan: F0, handoff_payment: " + payment + "}}")
                .of("whole");

        assertThat(RESULTS.of("paid").payer("plan").total("break_even_payment")).isCloseTo(payment, within(0.01));
        assertThat(run.payer("plan").delta("total_cost")).isCloseTo(0, within(1e4));
        assertThat(PAYERS.stream()
                        .mapToDouble(payer -> run.payer(payer).delta("total_cost"))
                        .sum())
                .isCloseTo(RESULTS.of("unpaid").delta("total_cost"), within(1.0));
    }

    @Test
    void theMainStudysPaymentIsTheSolvedOneRoundedUp() {
        double rounded = Math.ceil(MODEL.ours("Payment that makes the plan whole by year 20") / 100) * 100;
        Run paid = new Results(MODEL.example("main")).of("F0-F4 with payments");

        assertSame(-paid.payer("plan").inYear(1, "handoff_cost") / paid.inYear(1, "cured_leavers"), rounded);
    }

    @Test
    void aPlanCannotRecruitMoreThanTheRestOfTheMarketHolds() {
        assertThatThrownBy(() -> MODEL.run("scenarios: {giant: {market_share: 0.95}}"))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("joining the plan");
    }

    private static void assertSame(double value, double expected) {
        assertThat(value).isCloseTo(expected, withinPercentage(1e-9));
    }
}
