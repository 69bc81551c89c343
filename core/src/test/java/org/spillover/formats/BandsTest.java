package org.spillover.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.engine.Run;
import org.spillover.core.input.Place;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.EntryIndex;
import org.spillover.core.model.parameter.Key;

/** Which entry of a table a run meets. */
class BandsTest {
    private static final String MODEL = """
            cycle: %s
            duration: 3 cycles
            states: {well: {}, dead: {absorbing: true}}
            parameters: {risk: {table: life.csv, %s}}
            formulas: {age: 70 + time, bmi: 24.95 + 2.5 * time}
            start: {well: 1000}
            steps: {year: [{from: well, to: dead, probability: risk}]}
            measures: {survivors: {kind: stock, people: 1}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            1 year   > by: age                      > age;q|70–71;0.1|71–72;0.2|72–73;0.5          > 360
            1 year   > by: age                      > age;q|70-71;0.1|72-73;0.5                    > 405
            1 year   > by: age                      > age;q|65-71;0.1|71-75;0.2|75 and over;0.5    > 576
            1 year   > by: age                      > age;q|(65,70];0.1|(70,72];0.2                > 576
            1 year   > by: age, lower_bounds: age   > age;q|65;0.05|70;0.1|75;0.2                  > 729
            1 year   > by: age, lower_bounds: age   > age;q|71;0.2|0;0.1                           > 576
            6 months > by: time                     > time;q|0;0.1|0.5;0.2|1;0.5                   > 360
            6 months > by: time                     > time;q|0-0.5;0.1|0.5-1.5;0.2                 > 576
            3 months > by: time, lower_bounds: time > time;q|0;0.1|0.5;0.5                         > 405
            1 month  > by: time                     > time;q|0;0.1|0.08;0.2|0.17;0.5               > 360
            1 month  > by: time, lower_bounds: time > time;q|0;0.1|0.0833;0.2|0.1667;0.5           > 360
            1 year   > by: bmi                      > bmi;q|18.5-24.9;0.1|25-29.9;0.2|30+;0.5      > 576
            """)
    void survivors(String cycle, String spec, String table, double expected) {
        Model model = model(cycle, spec, table);

        assertThat(Run.of(model, Map.of()).people(3, "well")).isCloseTo(expected, within(1e-9));
        assertThat(model.warnings()).noneMatch(warning -> warning.cause().contains("ever applies"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '"', textBlock = """
            column: q > Year;q|2019;0.1 > The column 'year' of life.csv has 2019, which the run never reaches: its year is 1 to 3.
            by: age   > age;q|0-64;0.1  > never reaches: its age is 70 to 72.
            """)
    void aTableThatNoRunMeetsGetsAWarning(String spec, String table, String message) {
        assertThat(model("1 year", spec + ", default: 0", table).warnings())
                .anyMatch(warning -> warning.cause().contains(message));
    }

    @Test
    void aMissingEntryIsNamedWithItsRemedy() {
        Key age = Key.number("age");
        Place place = Place.of("life.csv");
        record Row(List<Key.Band> bands, Place place) implements EntryIndex.Claim {}
        EntryIndex index = new EntryIndex(
                new EntryIndex.Owner("risk", Optional.of("life.csv"), place),
                List.of(age),
                List.of(new Row(List.of(age.band("70", place)), place), new Row(List.of(age.band("75", place)), place)),
                0,
                EntryIndex.NONE);

        assertThat(index.whyNone(new double[] {71}))
                .isEqualTo(
                        "'risk' has no entry for age 71 in life.csv. Add the entry. If each age is the first of a band,"
                                + " say 'lower_bounds: age'.");
        assertThat(index.whyNone(new double[] {60})).endsWith("Its entries begin at age 70.");
    }

    @Test
    void tooManyEntriesAreRefusedWithTheRemedy() {
        String header =
                "year" + IntStream.range(0, 1000).mapToObj(age -> ";" + age).collect(joining());

        System.setProperty("spillover.max.model_entries", "750000");
        try {
            assertThatThrownBy(() -> model("1 year", "across: age", header + "|1;0.1".repeat(751)))
                    .hasMessageContaining("SPILLOVER_MAX_MODEL_ENTRIES")
                    .hasMessageContaining("with 'where'");
        } finally {
            System.clearProperty("spillover.max.model_entries");
        }
    }

    static Model model(String cycle, String spec, String table) {
        return Samples.CLEAN
                .with(Samples.MODEL, MODEL.formatted(cycle, spec))
                .with("life.csv", table.replace('|', '\n'))
                .model();
    }
}
