package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Kill anything, lose nothing. Each victim gets {@code kill -9} in the middle of a grid and of a search, whose
 * results must still be those of {@code spillover run}, bit for bit. So must a posterior and a study of individuals.
 * {@code benchmarks/faults} runs the long form, of many rounds.
 */
@EnabledOnOs(OS.LINUX)
@Tag("system")
class FaultIT {
    private static final int ROUNDS = Integer.getInteger("spillover.faults.rounds", 1);
    private static final int SHARES = Integer.getInteger("spillover.faults.shares", 40);
    private static final long SEED = Long.getLong("spillover.faults.seed", 1);

    private static final String UP = "up";
    private static final List<String> VICTIMS =
            List.of("engine-service-1", "results-service", "scenario-service", "kafka", "postgres", UP);

    private final Path folder = Archive.newFolder("faults");
    private final Path data = folder.resolve("data");
    private final List<Up> started = new ArrayList<>();
    private Up up;

    @AfterEach
    void stop() {
        // The last first: it has taken over what the killed ones left.
        Collections.reverse(started);
        started.forEach(Up::close);
    }

    @Test
    void everyAcknowledgedStudyFinishesWithTheTotalsOfRun() throws Exception {
        Path grid = Files.writeString(folder.resolve("grid.yaml"), """
                name: A grid to interrupt
                model: payer-spillover
                scenarios: {F3-F4: {}, F0-F4: {treat_from.private: F0}}
                grid:
                  diagnosed_share: {from: 0.25, to: 0.75, steps: %d}
                  transmission_factor: {from: 0, to: 2, steps: 50}
                report: {horizons: [20]}
                """.formatted(SHARES));
        List<String> expected =
                Archive.run("run", grid, "--format", "csv").success().lines().toList();
        Path searches = Files.writeString(folder.resolve("searches.yaml"), """
                name: Searches to interrupt
                model: payer-spillover
                scenarios: {F3-F4: {}, F0-F4: {treat_from.private: F0}}
                grid: {transmission_factor: [0.5, 1]}
                calibrate:
                  starts: 3
                  parameters: {cured_mortality_ratio: {from: 1, to: 8.9}, price_factor: {from: 0.1, to: 2}}
                  targets:
                    care: {scenario: F0-F4, payer: medicare, measure: medical_cost, horizon: 20, delta: -3.0e9}
                    drugs: {scenario: F0-F4, payer: private, measure: treatment_cost, horizon: 5, delta: 32.0e9}
                """);
        List<String> fitted = Archive.run("run", searches, "--table", "calibrated", "--format", "csv")
                .success()
                .lines()
                .toList();
        start(0);

        Random random = new Random(SEED);
        List<String> victims = new ArrayList<>(VICTIMS);
        for (int round = 1; round <= ROUNDS; round++) {
            for (String victim : victims) {
                String id = up.run("submit", grid).success().strip();
                String searching = up.run("submit", searches).success().strip();
                // The first round strikes at once; later ones anywhere in the first half.
                long runsFirst = round == 1 ? 1 : 1 + random.nextInt(SHARES * 50);
                await().atMost(Up.PATIENCE)
                        .pollInterval(Duration.ofMillis(10))
                        .until(() -> up.status(id).get("done").asLong() >= runsFirst
                                && up.status(searching).get("trials_done").asLong() > 0);
                assertThat(up.status(id).get("state").asText())
                        .as("the grid, before the kill")
                        .isEqualTo("running");

                long killed = System.nanoTime();
                kill(victim);
                up.awaitDone(id);
                System.out.printf(
                        "Round %d: done %.1f s after kill -9 of %s%n",
                        round, (System.nanoTime() - killed) / 1e9, victim);

                SameNumbersIT.assertSameLines(
                        victim, up.run("results", id, "--format", "csv").success(), expected);
                up.awaitDone(searching);
                SameNumbersIT.assertSameLines(
                        victim,
                        up.run("results", searching, "--table", "calibrated", "--format", "csv")
                                .success(),
                        fitted);
            }
            Collections.shuffle(victims, random);
        }
        assertAPosteriorOutlivesAWorker();
        assertIndividualsOutliveAWorkerAndBothServices();
        assertCtrlCLeavesNothing();
    }

    private void assertIndividualsOutliveAWorkerAndBothServices() throws Exception {
        Path study = Files.writeString(folder.resolve("people.yaml"), """
                name: People to interrupt
                model: sick-sicker-history
                scenarios: {No treatment: {}, Treatment: {treated: true}}
                individuals: {people: 3000000}
                """);
        String id = up.run("submit", study).success().strip();
        await().atMost(Up.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> up.status(id).get("done").asLong() > 0);
        assertThat(up.status(id).get("state").asText())
                .as("the people, before the kill")
                .isEqualTo("running");

        killParts("engine-service-1", "results-service", "scenario-service");
        List<String> expected =
                Archive.run("run", study, "--format", "csv").success().lines().toList();
        up.awaitDone(id);

        SameNumbersIT.assertSameLines(
                "individuals", up.run("results", id, "--format", "csv").success(), expected);
    }

    private void assertAPosteriorOutlivesAWorker() throws Exception {
        Path study = Archive.home().resolve("models/epidemic/studies/calibration.yaml");
        String id = up.run("submit", study).success().strip();
        String rounds = "/api/v1/results/" + id + "/posterior-rounds?format=csv";
        await().atMost(Up.PATIENCE)
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptions()
                .until(() -> up.get(rounds).lines().count() > 1);
        assertThat(up.get(rounds)).as("the rounds, before the kill").doesNotContain("true");

        kill("engine-service-1");
        up.awaitDone(id);

        SameNumbersIT.assertSameLines(
                "posterior-draws",
                up.run("results", id, "--table=posterior-draws", "--format=csv").success(),
                Archive.run("run", study, "--table=posterior-draws", "--format=csv")
                        .success()
                        .lines()
                        .toList());
    }

    private void kill(String victim) throws Exception {
        if (victim.equals(UP)) {
            List<ProcessHandle> left = up.process().descendants().toList();
            up.process().destroyForcibly().waitFor();
            start(up.url().getPort());
            assertThat(left).noneMatch(Up::isRunning);
            assertThat(up.out()).as("a later start runs no example").hasLineCount(1);
            return;
        }
        killParts(victim);
        if (victim.equals("kafka")) {
            // Accepted while the broker is still starting.
            up.complete(Archive.mainExample());
        }
    }

    /** All at once. Returns when each is being started again. */
    private void killParts(String... names) {
        Map<String, ProcessHandle> before = up.parts();
        Stream.of(names).map(before::get).forEach(ProcessHandle::destroyForcibly);
        for (String name : names) {
            ProcessHandle part = before.get(name);
            await().atMost(Up.PATIENCE)
                    .until(() -> !up.parts().getOrDefault(name, part).equals(part));
            assertThat(up.err()).contains(name + " stopped, and is being started again.");
        }
    }

    /** In a process group of its own, as a terminal would start it, and as if in a container with no namespaces. */
    private void start(int port) throws IOException {
        ProcessBuilder command = Archive.command("up", "--port", port, "--data", data, "--workers", 2);
        command.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));
        Path tools = Files.createDirectories(folder.resolve("tools"));
        Path unshare = Files.writeString(tools.resolve("unshare"), "#!/bin/sh\nexit 1\n");
        Files.setPosixFilePermissions(unshare, PosixFilePermissions.fromString("rwxr-xr-x"));
        command.environment().merge("PATH", tools.toString(), (path, first) -> first + ":" + path);
        up = Up.start(data, command);
        started.add(up);
    }

    private void assertCtrlCLeavesNothing() {
        List<ProcessHandle> family = up.process().descendants().toList();
        assertThat(family).containsAll(up.parts().values()).hasSizeGreaterThan(6);
        int said = up.err().length();

        Finished.run(Archive.shell("kill -INT -- -" + up.process().pid())).success();

        await().atMost(Up.PATIENCE).until(() -> !up.process().isAlive());
        assertThat(family).noneMatch(Up::isRunning);
        assertThat(up.err().substring(said)).isEqualTo("Stopping.\n");
    }
}
