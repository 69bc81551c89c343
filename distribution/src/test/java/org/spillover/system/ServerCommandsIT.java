package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ServerCommandsIT {
    private final Up up = Up.shared();
    private final Path folder = Archive.newFolder("studies");

    @Test
    void aHugeStudyIsQueuedOvertakenCancelledReadAndDeleted() throws Exception {
        Path study = Files.writeString(folder.resolve("huge.yaml"), """
                name: A million runs
                model: payer-spillover
                scenarios: {base: {}}
                grid: {price_factor: {from: 0.5, to: 1.5, steps: 1000}, transmission_factor: {from: 0, to: 2, steps: 1000}}
                """);
        String id = up.run("submit", study).success().strip();
        try {
            await().atMost(Up.PATIENCE).until(() -> up.status(id).get("done").asLong() > 0);
            Finished small = up.run("submit", Archive.mainExample(), "--wait");
            assertThat(small.success()).contains("-$4.27 billion");
            assertThat(small.err()).doesNotContain("Warning");
            assertThat(up.run("status", id).success())
                    .startsWith("A million runs: running, ")
                    .contains(" of 1,000,000 runs done");
            assertThat(up.run("delete", id).failure(2)).containsIgnoringCase("cancel");
        } finally {
            assertThat(up.run("cancel", id).success()).startsWith("A million runs: cancelled");
        }
        assertThat(up.run("studies", "--state", "cancelled", "--format", "csv").success())
                .contains(id + ",A million runs,payer-spillover,cancelled,1000000,");

        Finished results = up.run("results", id, "--format", "csv", "--measure", "total_cost", "-q", "limit=5000");
        assertThat(results.success()).contains(",20,medicare,total_cost,");
        assertThat(results.err()).startsWith("These results are partial");

        up.run("delete", id).success();
        assertThat(up.run("status", id).failure(2)).contains(id);
    }

    @Test
    void aStudyBelongsToItsOwnerAndEveryChangeIsAudited() throws Exception {
        String owner = up.run("grant", "actuary", "--role", "analyst").success().strip();
        String other =
                up.run("grant", "economist", "--role", "analyst").success().strip();
        Path study = Files.writeString(folder.resolve("long.yaml"), """
                name: A long one
                model: payer-spillover
                scenarios: {base: {}}
                grid: {diagnosed_share: {from: 0.25, to: 0.75, steps: 100000}}
                """);
        String id = up.run("submit", study, "--token", owner).success().strip();
        try {
            assertThat(up.run("cancel", id, "--token", other).failure(1)).contains("belongs to actuary");
            up.run("cancel", id, "--token", owner).success();
            assertThat(up.run("resume", id, "--token", owner).success()).containsPattern("queued|running");
        } finally {
            up.run("cancel", id).success();
        }
        assertThat(up.run("studies", "--search", "actuary", "--format", "csv")
                        .success()
                        .lines())
                .hasSize(2)
                .anyMatch(line -> line.startsWith(id));
        up.run("delete", id, "--token", owner).success();

        assertThat(up.run("audit", "--limit", 5, "--format", "csv").success())
                .containsSubsequence(Stream.of(
                                "actuary,delete",
                                "(local),cancel",
                                "actuary,resume",
                                "actuary,cancel",
                                "actuary,submit")
                        .map(entry -> entry + "," + id)
                        .toList());
    }

    @Test
    void aRevokedTokenStopsWorkingOnTheResultsServiceToo() throws InterruptedException {
        Finished granted = up.run("grant", "leaver", "--role", "viewer");
        String token = granted.success().strip();
        String id = granted.err().strip().replaceFirst(".* ", "");
        assertThat(up.run("whoami", "--token", token).success()).isEqualTo("leaver: viewer\n");
        assertThat(up.run("tokens", "--format", "csv").success()).contains(id + ",leaver,viewer,");

        up.run("revoke", id).success();

        // The results service believes the scenario service's word for 5 s, and asks again after that.
        Thread.sleep(5_000);
        assertThat(up.run("whoami", "--token", token).failure(1)).contains("does not accept this token");
    }

    @Test
    void aRunThatFailsSaysWhyAsRunDoes() throws Exception {
        Archive.run("new", folder).success();
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                name: Too much risk
                model: model.yaml
                scenarios: {usual: {}, harm: {prevention: true, relative_risk: 20}}
                """);

        String local = Archive.run("run", study).failure(2);
        String remote = up.run("submit", study, "--wait").failure(2);

        assertThat(local).contains("harm", "well", "cycle 1");
        assertThat(remote).contains("harm", "well", "cycle 1");
    }

    @Test
    void anUploadedModelIsUsedByName() throws Exception {
        Archive.run("new", folder).success();
        String digest = up.run("upload", folder.resolve("model.yaml"), "--name", "starter")
                .success()
                .strip();
        Path byPath = folder.resolve("study.yaml");
        Path byName = Files.writeString(
                folder.resolve("named.yaml"), Files.readString(byPath).replace("model: model.yaml", "model: starter"));

        assertThat(up.run("models", "--url", up.url(), "--format", "csv").success())
                .contains(digest, "payer-spillover");
        assertThat(up.run("submit", byName, "--wait", "--format", "csv").success())
                .isEqualTo(Archive.run("run", byPath, "--format", "csv").success());
    }
}
