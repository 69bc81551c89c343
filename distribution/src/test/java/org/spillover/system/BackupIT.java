package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The backup of docs/operations/running.md, by its own commands: the database is all that there is to save. A start is slow, so
 * the two here also stand for starts in unusual surroundings.
 */
@Tag("system")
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
        try (Up original = startWhereADatabaseWasDeleted(folder.resolve(".spillover"))) {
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

        try (Up restored = startWithATokenAmongOtherProgramsSettings(folder.resolve("restored"))) {
            assertThat(Archive.run("studies", "--url", restored.url()).failure(1))
                    .contains("needs a token");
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

    private static Up startWhereADatabaseWasDeleted(Path data) throws IOException {
        Files.writeString(
                Files.createDirectory(data).resolve("database.url"),
                "postgresql://spillover:leftover@127.0.0.1:25432/spillover\n");
        return Up.start(data);
    }

    private static Up startWithATokenAmongOtherProgramsSettings(Path data) {
        ProcessBuilder command = Archive.command("up", "--port", 0, "--data", data);
        command.environment().put("SPILLOVER_TOKEN", UUID.randomUUID().toString());
        command.environment().put("KAFKA_SECURITY_PROTOCOL", "SASL_SSL");
        command.environment().put("QUARKUS_DATASOURCE_USERNAME", "another");
        return Up.start(data, command);
    }

    private static String tarCommands() {
        List<String> commands = Finished.text(Archive.home().resolve("docs/operations/running.md"))
                .lines()
                .filter(line -> line.contains("backup.tar"))
                .toList();
        assertThat(commands).hasSize(2);
        return String.join("\n", commands);
    }
}
