package org.spillover.core.uncertainty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;

class DrawTableTest {
    private static final String ROWS = IntStream.range(0, 37)
            .mapToObj(row -> row + "," + (100 + row) + "," + (200 + row) + "\n")
            .collect(Collectors.joining("", "draw,price,saving\n", ""));

    @Test
    void everyRowIsDrawnWholeAndOnceBeforeAnyIsRepeated() {
        List<Map<String, Object>> draws =
                drawing(ROWS, "uncertainty: {draws: 74, from: rows.csv}").rows("draws?scenario=cure");

        assertThat(draws).allMatch(row -> number(row, "saving") == number(row, "price") + 100);
        assertThat(draws.subList(0, 37)).extracting("price").doesNotHaveDuplicates();
        assertThat(draws.subList(37, 74)).extracting("price").doesNotHaveDuplicates();
    }

    @Test
    void theSeedChoosesTheRowsAndMoreDrawsKeepTheFirst() {
        List<Map<String, Object>> few =
                drawing(ROWS, "uncertainty: {draws: 5, from: rows.csv}").rows("draws?scenario=cure");

        assertThat(drawing(ROWS, "uncertainty: {draws: 9, from: rows.csv}").rows("draws?scenario=cure"))
                .containsAll(few);
        assertThat(drawing(ROWS, "uncertainty: {draws: 5, seed: 2, from: rows.csv}")
                        .rows("draws?scenario=cure"))
                .isNotEqualTo(few);
    }

    @Test
    void aTornadoTakesItsEndsFromTheTable() {
        assertThat(drawing(
                                ROWS,
                                "uncertainty: {draws: 2, from: rows.csv}\noutcome: {measure: total_cost}\ntornado: all")
                        .rows("tornado"))
                .anySatisfy(bar -> assertThat(bar)
                        .containsEntry("parameter", "price")
                        .containsEntry("low", 101.0)
                        .containsEntry("high", 135.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            draw,prize;0,1;1,2       |                                          | Did you mean 'price'?
            price,saving;1,2;3,;5,6  |                                          | It is empty
            price;1                  |                                          | two rows or more
            draw,chain;0,1;1,1       |                                          | No column
            price;1;2                | , distributions: {price: "gamma(sd: 1)"} | under 'distributions' too
            """)
    void aMistakeIsRefused(String table, String more, String cause) {
        assertThatThrownBy(() -> drawing(
                        table.replace(';', '\n'),
                        "uncertainty: {draws: 2, from: rows.csv" + (more == null ? "" : more) + "}"))
                .hasMessageContaining(cause);
    }

    private static Asked drawing(String table, String lines) {
        return Asked.of(Asked.CURE, Asked.TWO_SCENARIOS + lines, Map.of("rows.csv", table.getBytes(UTF_8)));
    }
}
