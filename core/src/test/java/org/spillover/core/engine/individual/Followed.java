package org.spillover.core.engine.individual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.spillover.core.analysis.Asked;

/** Studies of individuals, and checks of their totals. */
final class Followed {
    private Followed() {}

    static Asked people(int count, String model) {
        return Asked.of(model, "individuals: {people: " + count + "}");
    }

    static Map<String, Object> row(List<Map<String, Object>> rows, String scenario, String measure) {
        return rows.stream()
                .filter(row -> scenario.equals(row.get("scenario")) && measure.equals(row.get("measure")))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** In a study of one scenario. */
    static Map<String, Object> row(List<Map<String, Object>> rows, String measure) {
        return row(rows, (String) rows.get(0).get("scenario"), measure);
    }

    static void isWithinFourErrors(Map<String, Object> row, String column, double exact) {
        assertThat(number(row, column))
                .as("%s", row)
                .isCloseTo(exact, within(4 * number(row, column + "_se") + 1e-9 * Math.abs(exact) + 1e-9));
    }
}
