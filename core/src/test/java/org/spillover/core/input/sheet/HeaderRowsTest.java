package org.spillover.core.input.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderRowsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Alive,Chance of dying,Age (years)|lx,qx,|9,0.1,70",
                "Age （years）,qx|70,0.1",
                "Age (years),Dying,Living|,qx,px|,share,share|70,0.1,0.9"
            })
    void oneTableHasItsNamesOnAnyRow(String text) {
        Sheet sheet = Sheet.ofNumbers("life.csv", text.replace('|', '\n').getBytes(UTF_8), List.of("age", "qx"));

        assertThat(sheet.blocks()).isEmpty();
        assertThat(sheet.rows()).singleElement().satisfies(row -> {
            assertThat(row.get(sheet.requireColumn("age")).text()).isEqualTo("70");
            assertThat(row.get(sheet.requireColumn("qx")).number()).isEqualTo(0.1);
        });
    }

    @Test
    void alignedColumnsAreFoundThoughTheFirstRowsHaveNoValues() {
        String text = "Examplia, Death rates (cohort 1x1)\n\n  Year    Age    Total\n"
                + "  1850     70        .\n".repeat(300) + "  1900   110+   0.7500\n";

        Sheet sheet = Sheet.ofNumbers("rates.txt", text.getBytes(UTF_8), List.of("age"));

        assertThat(sheet.rows().get(300)).map(Sheet.Cell::text).containsExactly("1900", "110+", "0.7500");
    }
}
