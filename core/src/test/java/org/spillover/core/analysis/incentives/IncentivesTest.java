package org.spillover.core.analysis.incentives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.spillover.core.analysis.Asked.number;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.input.BadInputException;
import org.spillover.core.table.Format;

class IncentivesTest {
    private static final String BOTH_DECIDE = "{east: {decides: [a]}, west: {decides: [b]}}";

    /** Each payer has one member for two years, whose yearly cost depends on whether east (a) and west (b) act. */
    private static Asked game(String east, String west, String incentives, String more) {
        return Asked.of(
                """
                title: A game
                cycle: 1 year
                duration: 2 years
                report: {qaly_value: 10}
                dimensions: {payer: [east, west]}
                strata: [payer]
                states: {here: {}}
                parameters: {a: false, b: false, size: 1, gain: 0}
                start: [{to: here, number: "payer == payer"}]
                steps: {year: [{from: here, probability: 0}]}
                measures:
                  cost: {kind: cost, per_year: "if(payer == east, %s, %s)"}
                  qalys: {kind: health, per_year: "gain * a"}
                """.formatted(east, west), "levers: {a: each, b: each}\nincentives: " + incentives + "\n" + more);
    }

    /** Acting costs 3 a year, and saves the other 5. */
    private static Asked dilemma(String incentives, String more) {
        return game("size * 3 * a - 5 * b", "size * 3 * b - 5 * a", incentives, more);
    }

    @Test
    void eachHoldsBackThoughBothWouldGain() {
        Asked asked = dilemma(BOTH_DECIDE, "");

        assertThat(asked.rows("incentives?payer=east"))
                .extracting("a", "b", "payoff", "regret", "equilibrium", "social_best", "value_lost")
                .containsExactly(
                        tuple(false, false, 0.0, 0.0, true, false, 8.0),
                        tuple(false, true, 10.0, 0.0, false, false, 4.0),
                        tuple(true, false, -6.0, 6.0, false, false, 4.0),
                        tuple(true, true, 4.0, 6.0, false, true, 0.0));
        assertThat(asked.text("summary", Format.TABLE))
                .contains("The payers settle at a = false, b = false, which loses $8.00 of net social value.")
                .contains("Best for society is a = true, b = true, worth $8.00 over 2 years.")
                .contains("To choose it, east would need $6.00; west would need $6.00.");
    }

    @Test
    void aFilterOrAPageDoesNotTakeAwayAPayersChoices() {
        Asked asked = dilemma(BOTH_DECIDE, "");

        assertThat(asked.rows("incentives?grid.a=true&grid.b=true"))
                .extracting("regret")
                .containsExactly(6.0, 6.0);
        assertThat(asked.rows("incentives?offset=3")).extracting("regret").containsExactly(6.0, 6.0);
    }

    @Test
    void aPayerHasItsOwnHorizonAndValueOfHealth() {
        Asked asked =
                dilemma("{east: {decides: [a], horizon: 1, qaly_value: 8}, west: {decides: b}}", "set: {gain: 0.5}");

        assertThat(asked.rows("incentives?grid.a=true&grid.b=false"))
                .extracting("payer", "payoff", "equilibrium")
                .containsExactly(tuple("east", 1.0, true), tuple("west", 10.0, true));
    }

    @Test
    void whatNobodyDecidesMakesAGameOfItsOwn() {
        assertThat(dilemma(BOTH_DECIDE, "grid: {size: [-1, 2]}").rows("incentives?payer=east"))
                .filteredOn("social_best", true)
                .extracting("size", "a", "b", "equilibrium")
                .containsExactly(tuple(-1.0, true, true, true), tuple(2.0, false, false, true));
    }

    @Test
    void thereMayBeNoEquilibrium() {
        Asked asked = game("a == b", "2 * (a != b)", BOTH_DECIDE, "");

        assertThat(asked.rows("incentives")).extracting("equilibrium").containsOnly(false);
        assertThat(asked.text("summary", Format.TABLE)).contains("settle nowhere", "could gain $2.00 by changing");
    }

    @Test
    void thereMayBeSeveral() {
        assertThat(game("(a != b) - a * b", "(a != b) - a * b", BOTH_DECIDE, "").text("summary", Format.TABLE))
                .containsSubsequence(
                        "any of 2 points", "a = true, b = true, which loses nothing", "b = false, which loses $4.00");
    }

    @Test
    void roundingNeitherMakesNorBreaksOne() {
        String same = "if(a, 1e6 * (0.1 + 0.2 + size - size), 1e6 * 0.3)";

        assertThat(game(same, "0", BOTH_DECIDE, "").rows("totals?payer=east&measure=cost"))
                .anyMatch(row -> number(row, "delta") != 0);
        assertThat(game(same, "0", BOTH_DECIDE, "").rows("incentives"))
                .extracting("regret", "equilibrium", "social_best")
                .containsOnly(tuple(0.0, true, true));
        assertThat(game("1e6 + a / 1000", "0", BOTH_DECIDE, "").rows("incentives"))
                .allMatch(row -> !row.get("equilibrium").equals(row.get("a")));
    }

    @Test
    void aGameWithARunUnfinishedHasNoRows() {
        assertThat(dilemma(BOTH_DECIDE, "").finishedOnly(run -> run != 7).rows("incentives"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {eats: {decides: [a]}}                       | Did you mean 'east'
            {east: {decides: [c]}}                       | Unknown lever 'c'
            {east: {decides: [size]}}                    | Put it in 'levers'
            {east: {decides: [a]}, west: {decides: [a]}} | A lever has one owner
            {east: {decides: [a], horizon: 3}}           | past the model's end
            {east: {horizon: 1}}                         | 'decides' is missing
            """)
    void aMistakeIsNamed(String incentives, String message) {
        assertThatThrownBy(() -> dilemma(incentives, "grid: {size: [1, 2]}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
