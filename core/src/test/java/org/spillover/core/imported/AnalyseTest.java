package org.spillover.core.imported;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spillover.core.OutsideData;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.input.files.Yaml;

class AnalyseTest {
    private static final String SAMPLE = """
            draw,strategy,cost,effect
            1,old,0,0
            1,new,10,3
            2,old,0,0
            2,new,10,1
            3,New,10,0.5
            3,old,0,0
            """;

    @Test
    void aTieIsSharedAndTheBestFollowsTheMean() {
        // At 10 a QALY the new strategy gains 20, 0 and -5.
        assertThat(rows(SAMPLE, "acceptability", OptionalDouble.of(10)))
                .extracting("strategy", "probability", "best", "evpi")
                .containsExactly(tuple("old", 0.5, false, 5.0 / 3), tuple("new", 0.5, true, 5.0 / 3));
    }

    @Test
    void withoutAQalyValueThereIsAWholeCurve() {
        assertThat(rows(SAMPLE, "acceptability", OptionalDouble.empty()))
                .hasSize(82)
                .extracting("qaly_value")
                .contains(0.0, 25_000.0, 200_000.0);
    }

    @Test
    void theIcerOfASampleIsARatioOfMeans() {
        assertThat(rows(SAMPLE, "frontier", OptionalDouble.empty()))
                .extracting("strategy", "icer", "versus")
                .containsExactly(tuple("old", null, null), tuple("new", 10 / 1.5, "old"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "frontier      | strategy,cost,effect/a,1,1/a,2,2             | results.csv:3 | 'a' is repeated. For a sample",
                "frontier      | strategy,cost,effect/a,,1/b,2,x              | results.csv:2 | 'x' is not a number",
                "frontier      | strategy,cost,effect/a,1,1/,2,2              | results.csv:3 | needs its strategy",
                "frontier      | strategy,cost,efect/a,1,1                    | results.csv:1 | no column 'effect'",
                "frontier      | draw,strategy,cost,effect/1,a,1,1/1,a,1,1    | results.csv:3 | repeated in draw 1",
                "frontier      | draw,strategy,cost,effect/1,a,1,1/2,b,1,1    | results.csv:2 | Draw 1 has no row for 'b'",
                "acceptability | strategy,cost,effect/a,1,1/b,2,2             | results.csv   | needs a sample",
                "acceptability | draw,strategy,cost,effect/1,a,1,1/2,a,1,1    | results.csv   | only one",
                "tornado       | strategy,cost,effect/a,1,1                   | results.csv   | not 'tornado'"
            })
    void aRefusalSaysWhereAndWhy(String table, String file, String place, String cause) {
        assertThatThrownBy(() -> rows(file.replace('/', '\n'), table, OptionalDouble.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    static List<Named<Node.Mapping>> knownFrontiers() throws IOException {
        try (InputStream in = AnalyseTest.class.getResourceAsStream("frontiers.yaml")) {
            return Yaml.parse("frontiers.yaml", in.readAllBytes()).mapping().entries().stream()
                    .map(set -> Named.of(set.name(), set.value().mapping()))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("knownFrontiers")
    void aKnownFrontierComesOutInAnyOrder(Node.Mapping set) {
        List<String> lines = new ArrayList<>();
        for (Node.Entry strategy : set.entries()) {
            List<Node> known = strategy.value().items();
            lines.add(strategy.name() + "," + known.get(0).text() + ","
                    + known.get(1).text());
        }
        Collections.shuffle(lines, new Random(1));

        List<Map<String, Object>> rows =
                rows("strategy,cost,effect\n" + String.join("\n", lines), "frontier", OptionalDouble.empty());

        for (Node.Entry strategy : set.entries()) {
            List<Node> known = strategy.value().items();
            Map<String, Object> row = row(rows, strategy.name());
            assertThat(row).containsEntry("status", known.get(2).text());
            if (known.size() == 3) {
                assertThat(row.get("icer")).isNull();
            } else {
                assertThat((Double) row.get("icer")).isCloseTo(known.get(3).number(), withinPercentage(1e-7));
            }
        }
    }

    /** Baio and Dawid 2011, as sampled in the R package BCEA. */
    @ParameterizedTest
    @CsvSource({
        "0,     0.020, 0.05620997, false",
        "10000, 0.220, 0.69439909, false",
        "20000, 0.457, 2.50562714, false",
        "20100, 0.460, 2.52682597, true",
        "25000, 0.529, 2.41446695, true",
        "30000, 0.586, 2.37357165, true",
        "50000, 0.697, 2.55332573, true"
    })
    void theVaccineSampleGivesItsKnownAnswers(double qalyValue, double probability, double evpi, boolean best)
            throws IOException {
        StringBuilder file = new StringBuilder("draw,strategy,cost,effect\n");
        Files.readAllLines(OutsideData.file(
                        "vaccine-psa.csv", "the 1,000 draws of the data set Vaccine in the R package BCEA"))
                .stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(f -> file.append(
                        "%s,status quo,%s,%s\n%s,vaccination,%s,%s\n".formatted(f[0], f[1], f[2], f[0], f[3], f[4])));

        Map<String, Object> row =
                row(rows(file.toString(), "acceptability", OptionalDouble.of(qalyValue)), "vaccination");

        assertThat(row).containsEntry("probability", probability).containsEntry("best", best);
        assertThat((Double) row.get("evpi")).isCloseTo(evpi, within(1e-8));
        assertThat((Double) row(rows(file.toString(), "frontier", OptionalDouble.empty()), "vaccination")
                        .get("icer"))
                .isCloseTo(20097.591478, within(1e-6));
    }

    private static List<Map<String, Object>> rows(String file, String name, OptionalDouble qalyValue) {
        return Imported.from("results.csv", file.getBytes(UTF_8))
                .table(name, qalyValue)
                .toList();
    }

    private static Map<String, Object> row(List<Map<String, Object>> rows, String strategy) {
        return rows.stream()
                .filter(row -> strategy.equals(row.get("strategy")))
                .findFirst()
                .orElseThrow();
    }
}
