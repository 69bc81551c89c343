package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;

class StateOutlookCalibrationTest {
    private static final Bundled OUTLOOK = new Bundled("state-outlook");

    @Test
    void thePooledModelStandsInForTheFiftyOneStates() {
        Map<String, Double> states = yearly("run-in");

        assertThat(yearly("calibration"))
                .hasSize(24)
                .allSatisfy((figure, pooled) ->
                        assertThat(pooled).as(figure).isCloseTo(states.get(figure), withinPercentage(1)));
    }

    private static Map<String, Double> yearly(String example) {
        Study study = OUTLOOK.example(example);
        Query query = Analyses.query(
                study,
                Map.of(
                        "payer", List.of("all"),
                        "measure",
                                List.of("treated", "infections", "liver_deaths", "viremic", "unaware", "new_cancer")));
        try (LocalRuns runs = new LocalRuns(study, 1)) {
            return Tables.of(study, runs).table(TableName.parse("yearly"), query).toList().stream()
                    .collect(Collectors.toMap(
                            row -> row.get("measure") + " in " + row.get("calendar_year"),
                            row -> number(row, "value")));
        }
    }
}
