package org.spillover.core.analysis.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;

class AcrossTheGridTest {
    /** The plan's cost changes by 10 price - 100 saving in town a, whose price is trebled in b and doubled in c. */
    private static final String PLAN = "payer=plan&measure=total_cost";

    @Test
    void aHeatMapHoldsTheOtherParameters() {
        Asked asked = Asked.cure("grid: {town: each, price: [10, 20], saving: [1, 2]}");

        assertThat(asked.rows("heat-map?x=saving&y=price&grid.town=c&" + PLAN))
                .extracting("town", "column", "row", "delta")
                .containsExactly(
                        tuple("c", 0, 0, 100.0),
                        tuple("c", 1, 0, 0.0),
                        tuple("c", 0, 1, 300.0),
                        tuple("c", 1, 1, 200.0));
        assertThat(asked.read).hasSize(8);
    }

    @Test
    void aHugeGridIsThinnedWithBothItsEnds() {
        Asked asked =
                Asked.cure("grid: {price: {from: 0, to: 1000, steps: 1001}, saving: {from: 0, to: 100, steps: 1001}}");

        assertThat(asked.rows("heat-map?resolution=3"))
                .hasSize(9)
                .extracting("scenario", "price", "saving", "horizon", "payer", "measure")
                .contains(tuple("cure", 500.0, 100.0, 10.0, "all", "net_social_value"));
        assertThat(asked.read).hasSize(18);
    }

    @Test
    void theBreakEvenLineIsWhereThePriceEqualsTheSavings() {
        assertThat(Asked.cure("grid: {price: [5, 32, 61, 99], saving: [1, 4, 9]}")
                        .rows("break-even-line?" + PLAN))
                .hasSizeGreaterThan(2)
                .allSatisfy(row -> {
                    assertThat(number(row, "x_from")).isCloseTo(10 * number(row, "y_from"), within(1e-9));
                    assertThat(number(row, "x_to")).isCloseTo(10 * number(row, "y_to"), within(1e-9));
                });
    }

    @Test
    void aRankingFindsTheChoiceInTheGridAndShowsTheStudysOutcome() {
        Asked asked = Asked.cure(
                "grid: {price: [10, 20], town: each}\noutcome: {scenario: cure, payer: plan, measure: drug_cost, horizon: 5}");

        assertThat(asked.rows("ranking?grid.price=20"))
                .extracting("rank", "name", "horizon", "delta")
                .containsExactly(tuple(1, "b", 5.0, 600.0), tuple(2, "c", 5.0, 400.0), tuple(3, "a", 5.0, 200.0));
    }

    @Test
    void aBreakdownOrTheScenariosCanBeRankedToo() {
        Asked asked = Asked.cure("report: {by: [region]}");

        assertThat(asked.rows("ranking?order=value&" + PLAN)).extracting("name").containsExactly("south", "north");
        assertThat(asked.rows("ranking?" + PLAN)).extracting("name").containsExactly("north", "south");
        assertThat(asked.rows("ranking?across=scenario")).extracting("name").containsExactly("cure", "usual");
    }
}
