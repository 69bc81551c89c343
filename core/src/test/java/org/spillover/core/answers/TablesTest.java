package org.spillover.core.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.input.BadInputException;
import org.spillover.core.table.Format;

class TablesTest {
    private static final String DRAWS = "uncertainty: {draws: 4, seed: 9, distributions: {price: 'normal(sd: 5)'}}\n";
    private static final String THRESHOLD = """
            outcome: {scenario: cure, payer: plan, measure: total_cost, horizon: 10}
            threshold: {parameter: price, from: 0, to: 200, target: 0}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    total                           | Did you mean 'totals'?
                    totals?horizen=5                | Did you mean 'horizon'?
                    totals?saving=35                | Did you mean 'grid.saving'?
                    totals?grid.saving=36           | The nearest is 35.
                    totals?horizon=11               | past the model's end
                    totals?discount=3               | Did you mean 3%?
                    totals?discount=1%&discount=2%  | Give it once
                    totals?qaly_value=-1            | 0 or more
                    totals?scenario=cured           | Did you mean 'cure'?
                    totals?scenario=                | found nothing
                    totals?payer=society            | Only net-benefit and break-even
                    totals?measure=qaly             | Did you mean 'qalys'?
                    totals?limit=0                  | a whole number from 1
                    totals?by.region=east           | Unknown region 'east'
                    break-even?scenario=usual       | compares a scenario with the baseline
                    acceptability                   | it has no draws
                    evppi                           | it has no draws
                    draws                           | it has no draws
                    plane                           | it has no draws
                    frontier?payer=plan,public      | takes one payer
                    tornado                         | needs 'outcome:' and 'tornado:'
                    threshold?discount=5%           | needs a new search
                    calibration                     | needs 'calibrate:'
                    heat-map                        | two parameters or more
                    ranking?across=saving           | two or more to rank
                    cycles                          | Say which run
                    cycles?run=99                   | a whole number from 0 to
                    budget-impact?members=5         | name that 'payer'
                    budget-impact?by.region=north   | counted by payer alone
                    all                             | is several tables
                    """)
    void aRequestThatMakesNoSenseIsRefusedWithItsReasonBeforeAnyRunIsRead(String request, String reason) {
        Asked asked = Asked.cure(THRESHOLD + "grid: {saving: [35]}\nreport: {by: [region]}");

        assertThatThrownBy(() -> asked.bytes(request, Format.CSV))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
        assertThat(asked.read).isEmpty();
    }

    @Test
    void chanceAloneHasNoParameterToLearnAbout() {
        assertThatThrownBy(() -> Asked.cure("uncertainty: {draws: 4, seed: 1, chance: true, parameters: false}")
                        .rows("evppi"))
                .hasMessageContaining("vary no parameter");
    }

    @Test
    void everyAvailableTableAnswersInEveryFormatWhateverHasFinished() {
        for (boolean finished : List.of(true, false)) {
            Asked asked = Asked.cure(
                            DRAWS + THRESHOLD + "tornado: {gain: [0, 1]}\ngrid: {saving: [1, 9], town: [a, b]}")
                    .finishedOnly(run -> finished);
            List<TableName> available = TableName.availableFor(asked.study);

            assertThat(available)
                    .map(TableName::toString)
                    .contains("totals", "evppi", "tornado", "threshold", "heat-map", "ranking", "all")
                    .doesNotContain("calibration", "calibrated");
            TableName.values().stream()
                    .filter(name -> !available.contains(name))
                    .forEach(name -> assertThatThrownBy(() -> asked.bytes(name.toString(), Format.CSV))
                            .hasMessageContaining("This study has no '" + name + "' table"));
            for (TableName name : available) {
                for (Format format : Format.values()) {
                    if (name != TableName.ALL || format != Format.CSV) {
                        assertThat(asked.bytes(name + "?run=0", format)).isNotEmpty();
                    }
                }
            }
        }
    }

    @Test
    void aStudyThatKeepsOnlyTotalsOffersNothingOverTime() {
        Asked asked = Asked.cure("keep: totals");

        assertThat(TableName.availableFor(asked.study))
                .contains(TableName.TOTALS)
                .noneMatch(TableName::needsCycles);
        assertThat(asked.text("summary", Format.TABLE)).contains("Cost to plan").doesNotContain("Breaks even");
    }

    @Test
    void jsonIsAPlainArrayUnlessProvenanceIsAskedFor() throws IOException {
        Asked asked = Asked.cure(DRAWS);
        JsonNode plain = new ObjectMapper().readTree(asked.bytes("totals?discount=3.5%", Format.JSON));
        JsonNode book = new ObjectMapper().readTree(asked.bytes("totals?discount=3.5%&provenance=true", Format.JSON));

        assertThat(plain.isArray()).isTrue();
        assertThat(book.at("/tables/totals")).isEqualTo(plain);
        assertThat(book.at("/provenance/model_digest").textValue())
                .isEqualTo(asked.study.model().digest());
        assertThat(book.at("/provenance/study_digest").textValue()).isEqualTo(asked.study.digest());
        assertThat(book.at("/provenance/seed").intValue()).isEqualTo(9);
        assertThat(book.at("/provenance/cost_discount").textValue()).isEqualTo("3.5%");
    }

    @Test
    void theWorkbookHoldsWhatTheStudyAllows() throws IOException {
        byte[] bytes = Asked.cure(DRAWS + THRESHOLD).bytes("all", Format.XLSX);

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .startsWith("provenance")
                    .contains("totals", "yearly", "break-even", "acceptability", "threshold", "inputs")
                    .doesNotContain("tornado");
        }
    }

    @Test
    void theWorkbookSaysWhatAQueryMadeItLeaveOut() throws IOException {
        JsonNode book = new ObjectMapper().readTree(Asked.cure(THRESHOLD).bytes("all?discount=5%", Format.JSON));

        assertThat(book.at("/tables").has("threshold")).isFalse();
        assertThat(book.at("/provenance/left_out.threshold").textValue()).contains("another discount rate");
    }

    @Test
    void inputsCarryTheirSourcesAndSettingsWhatEachScenarioChanges() {
        Asked asked = Asked.cure("set: {gain: 0.5}\ngrid: {saving: [1, 2]}");

        assertThat(asked.rows("inputs"))
                .extracting("parameter", "value", "basis", "source")
                .contains(tuple("price", 35.0, "printed", "A list"));
        assertThat(asked.rows("settings"))
                .extracting("scenario", "parameter", "value", "model_value")
                .containsExactly(
                        tuple("usual", "gain", 0.5, 0.25),
                        tuple("cure", "cure", true, false),
                        tuple("cure", "gain", 0.5, 0.25));
    }

    @Test
    void theManualNamesEveryTableAndParameter() throws IOException {
        String manual = Files.readString(Path.of("../docs/reference/tables.md"));

        assertThat(TableName.values()).allMatch(name -> manual.contains("| `" + name + "` |"));
        assertThat(Analyses.PARAMETERS).allMatch(name -> manual.contains("`" + name + "`"));
    }
}
