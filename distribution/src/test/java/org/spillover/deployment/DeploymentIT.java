package org.spillover.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.spillover.deployment.DeploymentFiles.ROOT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.spillover.system.Archive;
import org.spillover.system.Finished;
import org.spillover.system.Up;

/** Two replicas of each service, working together: one set up as by Compose, the other as by Kubernetes. */
@Tag("system")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeploymentIT {
    private static final String STUDIES = "/api/v1/studies";

    private Deployment deployment;

    @BeforeAll
    void deploy() throws Exception {
        deployment = new Deployment();
        deployment.createDatabase("spillover");
        deployment.startAsCompose("spillover");
        deployment.startAsKubernetes("spillover");
        deployment.awaitReady();
        eventually(() -> replica("scenario-service", 0).metric("spillover_workers") == 2
                && replica("scenario-service", 1).metric("spillover_workers") == 2);
    }

    @AfterAll
    void stop() throws Exception {
        if (deployment != null) {
            deployment.stop();
        }
    }

    @Test
    @Order(1)
    void everyReplicaAsksForTheToken() throws Exception {
        for (Replica replica : deployment.everyReplica()) {
            assertThat(replica.anonymously("/q/metrics")).isEqualTo(401);
            assertThat(replica.anonymously("/q/health/live")).isEqualTo(200);
        }
        assertThat(replica("scenario-service", 0).anonymously(STUDIES)).isEqualTo(401);
        assertThat(replica("results-service", 1).anonymously(STUDIES)).isEqualTo(401);
    }

    @Test
    @Order(2)
    void allShareAMillionRunsWhichASmallStudyOvertakes() throws Exception {
        Replica front = replica("results-service", 1);
        String large = front.post(STUDIES, study(500_000)).get("id").asText();
        for (int index = 0; index < 2; index++) {
            Replica worker = replica("engine-service", index);
            Replica results = replica("results-service", index);
            eventually(() -> worker.metric("spillover_worker_runs_total") > 0
                    && results.metric("spillover_runs_stored_total") > 0);
        }
        JsonNode trigger = new ObjectMapper()
                .valueToTree(DeploymentFiles.kubernetesWithKeda())
                .findValue("lagThreshold");
        eventually(() -> replica("scenario-service", 1).metric("spillover_requests_lag") > 2 * trigger.asInt());

        String small =
                replica("scenario-service", 1).post(STUDIES, study(3)).get("id").asText();
        awaitDone(small);
        assertThat(front.status(large).get("state").asText()).isEqualTo("running");
        assertThat(front.post(STUDIES + "/" + large + "/cancel", "").get("done").asLong())
                .isPositive();
        assertThat(replica("scenario-service", 1).output()).contains("study=" + small);
    }

    @Test
    @Order(3)
    void theAlertsAndTheDashboardNameOnlyMetricsThatExist() throws Exception {
        StringBuilder exposed = new StringBuilder();
        for (Replica replica : deployment.everyReplica()) {
            exposed.append(replica.get("/q/metrics"));
        }
        String queries = Files.readString(ROOT.resolve("deploy/prometheus/alerts.yml"))
                + Files.readString(ROOT.resolve("deploy/grafana/dashboards/spillover.json"));
        assertThat(Pattern.compile("\\b(spillover|kafka|jvm)_\\w+")
                        .matcher(queries)
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .isNotEmpty()
                .filteredOn(name -> !Pattern.compile("(?m)^" + name + "[ {]")
                        .matcher(exposed)
                        .find())
                .isEmpty();
    }

    @Test
    @Order(4)
    void oneOfEachLeavesInMidStudyAndTheNumbersAreThoseOfOneProcess() throws Exception {
        Path file = Files.writeString(Archive.newFolder("study").resolve("study.yaml"), study(400));
        String id = replica("scenario-service", 1)
                .post(STUDIES, Files.readString(file))
                .get("id")
                .asText();
        eventually(() -> replica("scenario-service", 0).status(id).get("done").asLong() > 0);
        List<Process> leaving = List.of(
                replica("scenario-service", 1).process(),
                replica("engine-service", 0).process(),
                replica("results-service", 0).process());
        leaving.forEach(Process::destroy);
        for (Process process : leaving) {
            assertThat(process.waitFor(30, TimeUnit.SECONDS))
                    .as("stops within its grace period")
                    .isTrue();
        }
        awaitDone(id);
        assertThat(replica("results-service", 1).get("/api/v1/results/" + id + "/totals?format=csv"))
                .isEqualTo(Archive.run("run", file, "--format", "csv").success());
    }

    @Test
    @Order(5)
    void anImageWithoutATokenRefusesToStart() throws Exception {
        Map<String, String> environment =
                new HashMap<>(replica("engine-service", 0).environment());
        environment.remove("SPILLOVER_TOKEN");
        environment.put(
                "SPILLOVER_HOST",
                DeploymentFiles.imageEnvironment("engine-service").get("SPILLOVER_HOST"));
        Replica open = Replica.start("engine-service", environment);
        try {
            eventually(() -> !open.process().isAlive());
        } finally {
            open.kill();
        }
        assertThat(open.process().exitValue()).isNotZero();
        assertThat(open.output()).contains("without authentication");
    }

    @Test
    @Order(6)
    void aDumpTakenInMidStudyFinishesItInAnotherDatabase() throws Exception {
        assumeTrue(
                Finished.run(Archive.shell("pg_dump --version")).out().matches("(?s).*SQL\\) (1[7-9]|[2-9]\\d).*"),
                "pg_dump 17 or later is not installed");
        Path folder = Archive.newFolder("dump");
        Path file = Files.writeString(folder.resolve("study.yaml"), study(1500));
        Replica scenario = replica("scenario-service", 0);
        String id = scenario.post(STUDIES, Files.readString(file)).get("id").asText();
        eventually(() -> scenario.status(id).get("done").asLong() > 0);
        // Or the study might end before the dump begins.
        replica("engine-service", 1).kill();
        runFromTheManual("pg_dump", folder, Map.of("DATABASE", deployment.address("spillover")));
        assertThat(scenario.status(id).get("state").asText()).isEqualTo("running");

        deployment.stopServices();
        deployment.deleteTopics();
        deployment.createDatabase("restored");
        runFromTheManual("pg_restore", folder, Map.of("EMPTY_DATABASE", deployment.address("restored")));
        deployment.startAsCompose("restored");
        deployment.awaitReady();

        awaitDone(id);
        assertThat(replica("results-service", 0).get("/api/v1/results/" + id + "/totals?format=csv"))
                .isEqualTo(Archive.run("run", file, "--format", "csv").success());
    }

    private static void runFromTheManual(String program, Path folder, Map<String, String> variables)
            throws IOException {
        String line = Files.readAllLines(ROOT.resolve("docs/operations/running.md")).stream()
                .filter(text -> text.startsWith(program + " "))
                .findFirst()
                .orElseThrow();
        ProcessBuilder command = Archive.shell(line).directory(folder.toFile());
        command.environment().putAll(variables);
        Finished.run(command).success();
    }

    private Replica replica(String service, int index) {
        return deployment.replica(service, index);
    }

    private void awaitDone(String study) {
        eventually(() -> replica("scenario-service", 0)
                .status(study)
                .get("state")
                .asText()
                .equals("done"));
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Up.PATIENCE).pollInterval(Duration.ofMillis(250)).until(condition);
    }

    private static String study(int points) {
        return """
                name: Transmission
                model: payer-spillover
                scenarios: {F3-F4: {}, F0-F4: {treat_from.private: F0}}
                grid: {transmission_factor: {from: 0.5, to: 1.5, steps: %d}}
                report: {horizons: [20]}
                """.formatted(points);
    }
}
