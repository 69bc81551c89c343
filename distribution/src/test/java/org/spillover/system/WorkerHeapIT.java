package org.spillover.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Studies too large for a worker, under the heap that {@code up} gives it. */
@Tag("system")
class WorkerHeapIT {
    private final Up up = Up.shared();
    private final Path folder = Archive.newFolder("heap");

    @Test
    void aRunTooLargeToStoreIsRefusedAtOnce() throws Exception {
        Finished refused = up.run("submit", study(45, "scenarios: {a: {}}"));
        assertThat(refused.err()).contains("SPILLOVER_MAX_RUN_VALUES", "fewer levels");
    }

    /** Each run fits, but a trial holds those of all its targets' scenarios at once. */
    @Test
    void aTrialThatExhaustsTheHeapFailsItsStudyAndEndsNoService() throws Exception {
        Map<String, ProcessHandle> parts = up.parts();
        String scenarios = lines(16, "  s%d: {}\n");
        String targets = lines(16, "    t%1$d: {scenario: s%1$d, measure: cost0, value: 1000}\n");
        String id = up.run(
                        "submit",
                        study(
                                3,
                                "scenarios:\n" + scenarios
                                        + "calibrate:\n  parameters: {onset: {from: 0.0001, to: 0.01}}\n  targets:\n"
                                        + targets))
                .success()
                .strip();

        JsonNode status = await().atMost(Up.PATIENCE)
                .until(() -> up.status(id), seen -> !seen.get("state").asText().matches("queued|running"));
        assertThat(status.get("state").asText()).isEqualTo("failed");
        assertThat(status.get("reason").asText()).contains("A worker ran out of memory");
        up.complete(Archive.mainExample());
        assertThat(up.parts()).isEqualTo(parts);
    }

    /** Each measure adds 12 MB to a run. */
    private Path study(int measures, String design) throws IOException {
        Files.writeString(
                folder.resolve("model.yaml"), """
                cycle: 1 day
                duration: 40 years
                dimensions: {age: {from: 0, to: 99}}
                strata: [age]
                states: {well: {}, sick: {}}
                parameters: {onset: 0.0001}
                start: {well: age + 1}
                steps: {day: [{from: well, to: sick, probability: onset}]}
                measures:
                """ + lines(measures, "  cost%d: {kind: cost, per_year: {sick: 1}}\n"));
        return Files.writeString(folder.resolve("study.yaml"), "model: model.yaml\nreport: {by: [age]}\n" + design);
    }

    private static String lines(int count, String line) {
        return IntStream.range(0, count).mapToObj(line::formatted).collect(joining());
    }
}
