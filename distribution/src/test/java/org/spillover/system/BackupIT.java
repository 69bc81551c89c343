package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The backup of docs/operations.md, by its own commands: the database is all that there is to save. */
class BackupIT {
    private final Path folder = Archive.newFolder("backup");

    @Test
    void aBackupTakenInMidStudyFinishesItElsewhereWithoutKafkasData() throws Exception {
        Path grid = Files.writeString(folder.resolve("grid.yaml"), """
                name: A grid to back up
                model: payer-spillover
                scenarios: {F3-F4: {}, F0-F4: {treat_from.private: F0}}
                grid: {transmission_factor: {from: 0, to: 2, steps: 1500}}
                report: {horizons: [20]}
                """);
        String id;
        try (Up original = Up.start(folder.resolve(".spillover"))) {
            id = original.run("submit", grid).success().strip();
            await().atMost(Up.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> original.status(id).get("done").asLong() > 0);
            // The services take a while to stop, in which the grid would finish.
            ProcessHandle worker = original.parts().get("engine-service-1");
            worker.destroyForcibly();
            assertThat(original.status(id).get("state").asText()).isEqualTo("running");
        }

        Finished.run(Archive.shell(tarCommands()).directory(folder.toFile())).success();

        try (Up restored = Up.start(folder.resolve("restored"))) {
            restored.awaitDone(id);
            List<String> expected = Archive.run("run", grid, "--format", "csv")
                    .success()
                    .lines()
                    .toList();
            SameNumbersIT.assertSameLines(
                    "restored", restored.run("results", id, "--format", "csv").success(), expected);
            assertThat(restored.run("studies").success()).contains("Private insurers widen coverage");
        }
    }

    private static String tarCommands() {
        List<String> commands = Finished.text(Archive.home().resolve("docs/operations.md"))
                .lines()
                .filter(line -> line.contains("backup.tar"))
                .toList();
        assertThat(commands).hasSize(2);
        return String.join("\n", commands);
    }
}
