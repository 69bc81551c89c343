package org.spillover.core.analysis.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;
import org.spillover.core.study.Clinic;
import org.spillover.core.table.Format;

class PerPersonTest {
    @Test
    void eachRowIsDividedByItsOwnPeopleAtTheStart() {
        Asked asked = Asked.cure("per_person: true\nreport: {by: [region]}");

        assertThat(asked.rows("per-person?scenario=cure&horizon=5&measure=drug_cost&payer=plan,all"))
                .extracting("region", "people", "delta")
                .containsExactly(
                        tuple("north", 4.0, 35.0),
                        tuple("south", 6.0, 35.0),
                        tuple("all", 10.0, 35.0),
                        tuple("north", 19.0, 140.0 / 19),
                        tuple("south", 11.0, 210.0 / 11),
                        tuple("all", 30.0, 350.0 / 30));
        assertThat(asked.text("summary", Format.TABLE)).contains("For each person at the start");
        assertThat(asked.study.model().digest())
                .isEqualTo(Asked.cure("").study.model().digest());
    }

    @Test
    void thoseWhoDieLaterStillCount() {
        Map<String, Object> row = Asked.of(Clinic.TEXT, "per_person: true")
                .rows("per-person?horizon=10&measure=qalys&payer=all")
                .get(0);

        assertThat(number(row, "value")).isCloseTo(Clinic.yearsLived(0.1, 10, 0), within(1e-9));
    }

    @Test
    void intervalsCanBeAtAnyLevel() {
        Asked asked = Asked.cure("uncertainty: {draws: 101, interval: 80%, distributions: {price: 'normal(sd: 5)'}}");
        double[] sorted = asked.rows("plane").stream()
                .mapToDouble(row -> number(row, "cost_delta"))
                .sorted()
                .toArray();

        assertThat(asked.rows("totals?scenario=cure&payer=all&horizon=10&measure=total_cost")
                        .get(0))
                .containsEntry("delta_low", sorted[10])
                .containsEntry("delta_high", sorted[90]);
        assertThat(asked.rows("totals?scenario=cure&payer=all&horizon=10&measure=total_cost&interval=0.5")
                        .get(0))
                .containsEntry("delta_low", sorted[25]);
        assertThat(asked.text("summary", Format.TABLE)).contains("with 80% intervals");
        assertThatThrownBy(() -> asked.rows("totals?interval=90")).hasMessageContaining("Did you mean 90%?");
    }
}
