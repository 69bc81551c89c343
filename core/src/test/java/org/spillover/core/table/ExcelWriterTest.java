package org.spillover.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.sheet.Sheet;

class ExcelWriterTest {
    @ParameterizedTest
    @ValueSource(strings = {"_x000D_", "a_x0041_x0042_b", "_x005F_", "bell\u0007s", "two\nlines"})
    void aNameSurvivesAWorkbook(String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ExcelWriter().write(Table.of("names", List.of("name", "n"), rows -> rows.add(name, 1)), bytes);

        Sheet sheet = Sheet.read("names.xlsx", bytes.toByteArray(), List.of("name"));

        assertThat(sheet.rows().get(0).get(0).text()).isEqualTo(name);
    }
}
