package org.spillover.releases;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spillover.core.LocalStudy;

/**
 * A release's model and study files, and what it answered for them. It uses only the public API, so that it can be run
 * on the release's own jars to record the answers. {@code src/test/resources/releases/README.md} says how.
 */
public final class ReleaseSample {
    private static final String ANSWERS = "answers.json";
    private static final int ROWS_KEPT = 12;

    /** Its search makes thousands of runs. A smaller calibration is recorded. */
    private static final String TOO_SLOW = "models/payer-spillover/studies/calibration.yaml";

    /** A few draws and grid points show a change as well as all of them do. */
    private static final Map<String, List<String>> QUERY =
            Map.of("max_draws", List.of("8"), "limit", List.of("2"), "resolution", List.of("3"), "run", List.of("0"));

    record Answers(String study, long runs, List<Rows> tables) {
        @Override
        public String toString() {
            return study;
        }
    }

    /** @param kept some of the rows, evenly spread, by their position */
    record Rows(String table, int count, Map<Integer, Map<String, Object>> kept) {}

    private final Path folder;

    ReleaseSample(Path folder) {
        this.folder = folder;
    }

    /** Records the answers to the studies in a folder. */
    public static void main(String[] args) throws IOException {
        new ReleaseSample(Path.of(args[0])).record();
    }

    List<Answers> recorded() throws IOException {
        return List.of(new ObjectMapper().readValue(folder.resolve(ANSWERS).toFile(), Answers[].class));
    }

    LocalStudy open(String study) {
        return LocalStudy.open(folder.resolve(study), folder.resolve("models"), 1);
    }

    static List<Map<String, Object>> rows(LocalStudy study, String table) {
        return study.rows(table, QUERY);
    }

    private void record() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Answers> all = files.map(file -> folder.relativize(file).toString())
                    .filter(file -> file.matches(".*/studies/.*\\.yaml"))
                    .sorted()
                    .map(this::answers)
                    .toList();
            new ObjectMapper().writeValue(folder.resolve(ANSWERS).toFile(), all);
        }
    }

    private Answers answers(String file) {
        try (LocalStudy study = open(file)) {
            List<Rows> tables = new ArrayList<>();
            for (String table : study.tables()) {
                if (!table.equals("all") && !(file.equals(TOO_SLOW) && table.startsWith("calibrat"))) {
                    tables.add(some(table, rows(study, table)));
                }
            }
            return new Answers(file, study.runs(), tables);
        }
    }

    private static Rows some(String table, List<Map<String, Object>> rows) {
        Map<Integer, Map<String, Object>> kept = new TreeMap<>();
        for (int step = 0; step < ROWS_KEPT && !rows.isEmpty(); step++) {
            int at = step * (rows.size() - 1) / (ROWS_KEPT - 1);
            kept.put(at, rows.get(at));
        }
        return new Rows(table, rows.size(), kept);
    }
}
