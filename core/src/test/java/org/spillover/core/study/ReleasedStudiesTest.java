package org.spillover.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.core.study.Clinic.study;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.Problem;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.run.LocalRuns;

/** The services read a stored study's files again, so odd ones must open with the runs and draws of release 0.1. */
class ReleasedStudiesTest {
    private static final Model MODEL = Clinic.model("""
            cycle: 1 year
            duration: 2 years
            dimensions: {dose: [1, 1.5], weeks: [5, 8], size: [2.5, 3.5], part: [.5, whole], sex: [f, m]}
            strata: [dose, weeks, size, part, sex]
            states: {well: {}}
            parameters:
              k: {value: 1, uncertainty: "normal(sd: 0.1)"}
              unit: 1
              price: {by: dose, value: {1: 10, 1.5: 15}, uncertainty: "gamma(cv: 10%)"}
              cure: {by: [dose, weeks], value: {1: {5: 1, 8: 2}, 1.5: {5: 3, 8: 4}}}
              pack: {by: size, value: {2.5: 1, 3.5: 2}}
              pill: {by: part, value: {.5: 1, whole: 2}}
              care: {by: sex, value: {any: 10}}
            start: [{to: well, number: "1 + index(dose) + index(weeks) + index(size) + index(part) + index(sex)"}]
            steps: {}
            measures: {cost: {kind: cost, per_year: k * unit * (price + cure + pack + pill + care)}}
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set: {cure.1.5: 9} | cure.1.5 cure.1.5.5 cure.1.5.8 | cure.1.5, cure.1.5.5, cure.1.5.8.
            set: {pack.2: 9}   | pack.2.5                       | pack.2.5.
            set: {pill: 9}     | pill.whole                     | pill.whole.
            set: {price.1: 9}  | price.1                        |
            """)
    void anUnclearNameGetsAWarning(String text, String changed, String reading) {
        Study study = study(MODEL, text);
        double[] values = study.scenarioValues(0);

        assertThat(MODEL.inputs())
                .filteredOn(input -> values[input.index()] != input.value())
                .extracting(Input::name)
                .containsExactly(changed.split(" "));
        if (reading == null) {
            assertThat(study.warnings()).isEmpty();
        } else {
            assertThat(study.warnings()).singleElement().asString().contains("study.yaml:2:7:", "read as " + reading);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            set: {price.1: 9}            | | k | 5 | also keeps price.1.5 from
            grid: {price.1: [9]}         | | k | 5 | also keeps price.1.5 from
            scenarios: {a: {price.1: 9}} | | k | 5 | also keeps price.1.5 from
            set: {price: 9} | cure.1: "gamma(cv: 1%)"                | k cure.1.5 cure.1.8 cure.1.5.5 cure.1.5.8 | 13 | its distribution to cure.1.5.5, cure.1.5.8.
            set: {price: 9} | care.any: fixed, care: "gamma(cv: 1%)" | k care.any | 7 | 'care.any' has no effect
            """)
    void drawsAndTornadoRunsStayAsTheyWere(String text, String distributions, String drawn, int runs, String warning) {
        Study study = study(MODEL, """
                %s
                outcome: {of: value, measure: cost}
                tornado: all
                uncertainty: {draws: 2, distributions: {%s}}
                """.formatted(text, distributions == null ? "" : distributions));

        assertThat(study.drawnInputs()).extracting(Input::name).containsExactly(drawn.split(" "));
        assertThat(study.runs()).isEqualTo(runs);
        assertThat(study.warnings()).map(Problem::toString).anyMatch(it -> it.contains(warning));
    }

    @Test
    void anEscapeMaySpellAnyCharacter() {
        assertThat(study(MODEL, "name: \"a\\0b\\ud83d\"").name()).isEqualTo("a\0b\ud83d");
    }

    @Test
    void aGridParameterKeepsItsHeadingBesideAnAddedColumn() {
        Study study = study(MODEL, """
                grid: {unit: [2]}
                calibrate: {parameters: {k: {from: 0.5, to: 2}}, targets: {t: {measure: cost, value: 4000}}}
                """);
        try (LocalRuns runs = new LocalRuns(study, 1)) {
            List<Map<String, Object>> targets = Tables.of(study, runs)
                    .table(TableName.parse("calibration"), Query.of(study))
                    .toList();
            assertThat(targets.get(0)).containsEntry("unit", 2.0).containsEntry("target.unit", "$");
        }
    }
}
