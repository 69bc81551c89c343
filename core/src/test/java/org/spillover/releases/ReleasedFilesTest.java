package org.spillover.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.spillover.core.LocalStudy;
import org.spillover.releases.ReleaseSample.Answers;
import org.spillover.releases.ReleaseSample.Rows;

/** The files of each release still open, have the same runs and tables, and give the answers that it gave. */
class ReleasedFilesTest {
    /** Another release may round differently. A share of the largest figure in the row, since deltas are among them. */
    private static final double ROUNDING = 1e-12;

    private static final double LAST_DIGITS = 1e-8;

    @TestFactory
    Stream<DynamicTest> release01(@TempDir Path folder) throws IOException {
        ReleaseSample sample = unpacked("0.1", folder);
        List<Answers> recorded = sample.recorded();

        assertThat(recorded).hasSize(40);
        return DynamicTest.stream(recorded.stream(), Answers::study, answers -> check(sample, answers));
    }

    private static void check(ReleaseSample sample, Answers then) {
        SoftAssertions softly = new SoftAssertions();
        try (LocalStudy study = sample.open(then.study())) {
            assertThat(study.runs()).isEqualTo(then.runs());
            assertThat(study.tables())
                    .containsAll(then.tables().stream().map(Rows::table).toList());
            for (Rows table : then.tables()) {
                List<Map<String, Object>> now = ReleaseSample.rows(study, table.table());
                if (table.table().equals("provenance")) {
                    // Its rows are facts by name, and a later release may state more.
                    assertThat(texts(now)).containsAll(texts(table.kept().values()));
                } else {
                    assertThat(now).as(table.table()).hasSize(table.count());
                    table.kept()
                            .forEach((at, row) ->
                                    compare(table.table() + ", row " + at, row, counterpart(row, at, now), softly));
                }
            }
        }
        softly.assertAll();
    }

    /** A tornado is sorted by swing, so its bars whose swing is only rounding may come in any order. */
    private static Map<String, Object> counterpart(Map<String, Object> then, int at, List<Map<String, Object>> now) {
        if (!Objects.equals(now.get(at).get("parameter"), then.get("parameter"))
                && then.get("swing") instanceof Number swing
                && then.get("outcome_base") instanceof Number base
                && swing.doubleValue() <= ROUNDING * Math.abs(base.doubleValue())) {
            return now.stream()
                    .filter(bar -> Objects.equals(bar.get("parameter"), then.get("parameter")))
                    .findFirst()
                    .orElseThrow();
        }
        return now.get(at);
    }

    private static List<String> texts(Collection<Map<String, Object>> rows) {
        return rows.stream().map(Map::toString).toList();
    }

    private static void compare(String row, Map<String, Object> then, Map<String, Object> now, SoftAssertions softly) {
        double largest = then.values().stream()
                .mapToDouble(cell -> cell instanceof Double number ? Math.abs(number) : 0)
                .max()
                .orElseThrow();
        assertThat(now.keySet()).as(row).containsSubsequence(then.keySet());
        then.forEach((column, cell) -> {
            if (cell instanceof Number was && now.get(column) instanceof Number is) {
                softly.assertThat(is.doubleValue())
                        .as("%s, %s", row, column)
                        .isCloseTo(
                                was.doubleValue(),
                                within(LAST_DIGITS * Math.abs(was.doubleValue()) + ROUNDING * largest));
            } else {
                softly.assertThat(now.get(column)).as("%s, %s", row, column).isEqualTo(cell);
            }
        });
    }

    private static ReleaseSample unpacked(String release, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("src/test/resources/releases", release + ".zip"));
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve(entry.toString());
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
        return new ReleaseSample(folder);
    }
}
