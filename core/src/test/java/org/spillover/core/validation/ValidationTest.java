package org.spillover.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.input.BadInputException;
import org.spillover.core.model.read.ModelCatalog;

class ValidationTest {
    private static final List<String> MODEL = List.of("halving");

    @TempDir
    Path models;

    /** Untreated, 100, 50 and 25 people live the three years, at $10 a year; treated, all 100 do. */
    private ModelCatalog publishing(String published) throws IOException {
        Path folder = Files.createDirectories(models.resolve("halving/studies")).getParent();
        Files.writeString(folder.resolve("model.yaml"), """
                title: Halving
                cycle: 1 year
                duration: 3 years
                states: {well: {}, dead: {absorbing: true}}
                parameters: {risk: 0.5}
                start: {well: 100}
                steps: {year: [{from: well, to: dead, probability: risk}]}
                measures: {cost: {kind: cost, per_year: 10}, qalys: {kind: health, per_year: 1}}
                """);
        Files.writeString(
                folder.resolve("studies/main.yaml"),
                "name: Main\nmodel: halving\nscenarios: {untreated: {}, treated: {risk: 0}}");
        Files.writeString(folder.resolve("published.yaml"), published);
        return ModelCatalog.in(models);
    }

    private ModelCatalog withFigure(String keys) throws IOException {
        return publishing("- ours: {scenario: untreated, measure: qalys}\n  figures:\n    - {figure: F, " + keys + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            published: 175                                  | 175          | 175   | 0.0%         | agrees
            published: 200                                  | 200          | 175   | -12.5%       | does not reproduce
            published: 200, within: 13%                     | 200          | 175   | -12.5%       | agrees
            published: 200, within: 12%                     | 200          | 175   | -12.5%       | does not reproduce
            published: 200, plus_or_minus: 25               | 200          | 175   | -12.5%       | agrees
            published: 175, calibrated: true, unit: $       | $175         | $175  | 0.0%         | calibration target
            published: {from: 100}                          | at least 100 | 175   | 0.0%         | agrees
            published: {to: 100}                            | at most 100  | 175   | +75.0%       | does not reproduce
            published: {from: 180, to: 190}, unit: year     | 180 to 190   | 175   | -5           | does not reproduce
            published: none                                 | none         | 175   | ''           | does not reproduce
            unit: QALYs                                     | ''           | 175   | ''           | not published
            """)
    void verdicts(String keys, String published, String ours, String difference, String verdict) throws IOException {
        Validation validation = Validation.run(withFigure(keys + ", recorded: 175"), MODEL, 1);

        assertThat(validation.summary().toList().get(0).values())
                .startsWith("halving", "F", published, ours, difference)
                .endsWith(verdict);
        assertThat(validation.departures()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            published: 175                                           | none      | test               |      |      | agrees
            published: 200, within: 15%, selected: true              | 15%       | selected on        | 0.15 |      | agrees
            published: 200, within: 5%, selected: true               | 5%        | selected on        | 0.05 |      | does not reproduce
            published: 200, within: 5%, plus_or_minus: 30            | 5% or 30  | test               | 0.05 | 30   | agrees
            published: 200, plus_or_minus: 3%, unit: share           | 3 points  | test               |      | 0.03 | does not reproduce
            published: 200, within: 5%, calibrated: true             | ''        | calibration target |      |      | calibration target
            published: 999, comparison: true                         | ''        | comparison         |      |      | comparison
            within: 5%                                               | ''        |                    |      |      | not published
            """)
    void rolesAndTolerances(
            String keys, String tolerance, String role, Double within, Double plusOrMinus, String verdict)
            throws IOException {
        Validation validation = Validation.recorded(withFigure(keys + ", recorded: 175"), MODEL);

        assertThat(validation.summary().toList().get(0)).containsEntry("tolerance", tolerance);
        assertThat(validation.table().toList().get(0))
                .containsEntry("role", role)
                .containsEntry("tolerance", tolerance)
                .containsEntry("within", within)
                .containsEntry("plus_or_minus", plusOrMinus)
                .containsEntry("verdict", verdict);
    }

    @Test
    void theTallyCountsTestsApartFromWhatWasSelectedOn() throws IOException {
        ModelCatalog catalog = publishing("""
                - selected: true
                  figures:
                    - {figure: A, published: 1, recorded: 1}
                    - {figure: B, published: 1, recorded: 1}
                    - {figure: C, published: 1, recorded: 2}
                    - {figure: D, published: 1, recorded: 2, selected: false}
                    - {figure: E, published: 1, recorded: 1, selected: false, calibrated: true}
                """);

        assertThat(Validation.recorded(catalog, MODEL).tally().lines())
                .containsExactly(
                        "Tests: 0 of 1 within tolerance, 1 missed.",
                        "Figures that a choice was selected on, where a match is no test: 2 of 3 within tolerance, 1 missed.",
                        "Calibration targets: 1.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ours: {scenario: treated, column: delta}                                       | 125
            ours: {table: yearly, year: 3}                                                 | 25
            ours: {table: yearly, year: 3}, over: {year: 1}                                | 0.25
            ours: {table: yearly, year: 3}, plus: {year: 2}                                | 75
            ours: {table: yearly, column: cumulative, peak: year}                          | 3
            ours: {scenario: treated, measure: cost}, over: {measure: qalys}, against: untreated | 10
            """)
    void derivations(String keys, String expected) throws IOException {
        assertThat(Validation.run(withFigure(keys + ", recorded: " + expected), MODEL, 1)
                        .departures())
                .isEmpty();
    }

    @Test
    void aResultThatMovesIsADepartureThoughItStillAgrees() throws IOException {
        ModelCatalog catalog = withFigure("published: 175, within: 5%, recorded: 175.01");
        Validation validation = Validation.run(catalog, MODEL, 1);

        assertThat(validation.count(Verdict.AGREES)).isOne();
        assertThat(validation.departures())
                .singleElement()
                .asString()
                .contains("published.yaml:3", "'F' is now 175, but 175.01 is recorded.");
    }

    @Test
    void theRecordIsReadWithoutRunning() throws IOException {
        ModelCatalog catalog = withFigure("published: 200, recorded: 150, ours: {study: absent}");

        assertThat(Validation.recorded(catalog, MODEL).table().toList().get(0))
                .containsEntry("published", 200.0)
                .containsEntry("ours", 150.0)
                .containsEntry("difference", -50.0)
                .containsEntry("relative_difference", -0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            publishd: 1, recorded: 1                 | published
            published: 1                             | recorded
            published: {from: 2, to: 1}, recorded: 1 | the lower first
            selected: true, calibrated: true, recorded: 1 | only one of
            percentile: 97.5, recorded: 1            | from 0% to 100%
            percentile: 50%, recorded: 1, ours: {table: yearly} | 'draw'
            within: -1%, recorded: 1                 | negative
            ours: {table: yearly}, recorded: 1       | pick 3 rows
            ours: {scenario: absent}, recorded: 1    | pick 0 rows
            ours: {column: valeu}, recorded: 1       | value
            """)
    void aBadFigureIsRefusedWithItsLine(String keys, String cause) throws IOException {
        ModelCatalog catalog = withFigure(keys);

        assertThatThrownBy(() -> Validation.run(catalog, MODEL, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("published.yaml:3", cause);
    }

    @Test
    void anUnknownModelGetsTheNearestName() throws IOException {
        ModelCatalog catalog = withFigure("recorded: 175");

        assertThatThrownBy(() -> Validation.recorded(catalog, List.of("halvng")))
                .hasMessageContaining("halving");
    }
}
