package org.spillover.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spillover.core.input.BadInputException;

class LocalStudyTest {
    private static final Path MODELS = Path.of("../models");
    private static final Map<String, List<String>> QUERY = Map.of(
            "scenario", List.of("F0-F4"),
            "payer", List.of("medicare"),
            "measure", List.of("medical_cost"),
            "horizon", List.of("20"));

    @AutoClose
    private final LocalStudy study = LocalStudy.open(MODELS.resolve("payer-spillover/studies/main.yaml"), MODELS, 2);

    @Test
    void describesTheStudy() {
        assertThat(study.name()).isEqualTo("Private insurers widen coverage");
        assertThat(study.runs()).isEqualTo(3);
        assertThat(study.warnings()).isEmpty();
        assertThat(study.tables()).contains("totals", "break-even").doesNotContain("tornado");
    }

    @Test
    void givesATableAsRowsOrAsAFile() throws IOException {
        List<Map<String, Object>> rows = study.rows("totals", QUERY);
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        study.write("totals", QUERY, "csv", csv);

        assertThat(rows).hasSize(1);
        assertThat((Double) rows.get(0).get("delta")).isCloseTo(-12.3470e9, within(0.00005e9));
        assertThat(csv.toString(UTF_8).lines())
                .satisfiesExactly(
                        header -> assertThat(header).isEqualTo("scenario,horizon,payer,measure,value,delta"),
                        row -> assertThat(row).startsWith("F0-F4,20,medicare,medical_cost,"));
    }

    @Test
    void warnsOfTheModelToo(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("model.yaml"), """
                cycle: 1 year
                duration: 2 years
                states: {well: {}, dead: {absorbing: true}}
                parameters: {forgotten: 1}
                start: {well: 1}
                steps: {year: [{from: well, to: dead, probability: 0.5}]}
                measures: {care: {kind: cost, per_year: 1}}
                """);
        Path file = Files.writeString(folder.resolve("study.yaml"), "model: model.yaml");

        try (LocalStudy own = LocalStudy.open(file, MODELS, 1)) {
            assertThat(own.warnings()).anyMatch(warning -> warning.cause().contains("forgotten"));
        }
    }

    @Test
    void aWrongNameIsBadInput() {
        assertThatThrownBy(() -> study.rows("total", Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Did you mean 'totals'?");
    }
}
