package org.spillover.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.spillover.deployment.DeploymentFiles.ROOT;
import static org.spillover.deployment.DeploymentFiles.SERVICES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.spillover.events.Infrastructure;
import org.spillover.events.SecuredBroker;
import org.spillover.system.Archive;
import org.spillover.system.Up;

/**
 * Two replicas of each service, working together. One has the variables that the Dockerfile and docker-compose.yml
 * give it; the other those of the Kubernetes example, and so reaches Kafka through TLS and SASL. Only addresses and
 * the models' folder are replaced, and no variable is added.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeploymentIT {
    private static final String STUDIES = "/api/v1/studies";

    private final String token = UUID.randomUUID().toString();
    private final String password = UUID.randomUUID().toString();
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final Map<String, List<Replica>> replicas = new HashMap<>();

    @BeforeAll
    void deploy() throws Exception {
        JsonNode compose = DeploymentFiles.compose(Map.of("SPILLOVER_TOKEN", token, "SPILLOVER_DB_PASSWORD", password));
        List<HasMetadata> kubernetes = DeploymentFiles.kubernetesExample();
        SecuredBroker kafka = new SecuredBroker(Archive.newFolder("keys"));
        started.push(kafka);
        String database = createDatabase();
        Map<String, String> secrets = Map.of(
                "spillover/token",
                token,
                "spillover/database-password",
                password,
                "spillover-kafka/jaas-config",
                kafka.jaasConfig(),
                "spillover-kafka/ca.crt",
                kafka.certificate());
        for (String service : SERVICES) {
            start(service, DeploymentFiles.composeEnvironment(compose, service), kafka.plainAddress(), database);
            start(
                    service,
                    DeploymentFiles.kubernetesEnvironment(kubernetes, service, secrets),
                    kafka.securedAddress(),
                    database);
        }
        for (Replica replica : everyReplica()) {
            replica.awaitReady();
        }
        for (Replica scenario : replicas.get("scenario-service")) {
            eventually(() -> scenario.metric("spillover_workers") == 2);
        }
    }

    @AfterAll
    void stop() throws Exception {
        while (!started.isEmpty()) {
            started.pop().close();
        }
    }

    @Test
    @Order(1)
    void everyReplicaAsksForTheToken() throws Exception {
        for (Replica replica : everyReplica()) {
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
                .valueToTree(DeploymentFiles.kubernetesExample())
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
        for (Replica replica : everyReplica()) {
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
        started.push(open.process()::destroyForcibly);
        eventually(() -> !open.process().isAlive());
        assertThat(open.process().exitValue()).isNotZero();
        assertThat(open.output()).contains("without authentication");
    }

    /** Owned by an ordinary role, as on a managed server. */
    private String createDatabase() throws SQLException {
        Infrastructure postgres = Infrastructure.postgres();
        started.push(postgres);
        Map<String, String> server = postgres.settings();
        try (Connection admin = DriverManager.getConnection(
                        server.get("spillover.db.url"),
                        server.get("spillover.db.user"),
                        server.get("spillover.db.password"));
                Statement sql = admin.createStatement()) {
            sql.execute("create role spillover login password '" + password + "'");
            sql.execute("create database spillover owner spillover");
        }
        return server.get("spillover.db.url").replaceFirst("[^/]*$", "spillover");
    }

    private void start(String service, Map<String, String> environment, String kafka, String database)
            throws IOException {
        environment.replace("SPILLOVER_HOST", "127.0.0.1");
        environment.replace("SPILLOVER_PORT", Replica.freePort());
        environment.replace("SPILLOVER_KAFKA", kafka);
        environment.replace("SPILLOVER_DB_URL", database);
        environment.replace(
                "SPILLOVER_MODELS_DIR", Archive.home().resolve("models").toString());
        if (!service.equals("scenario-service")) {
            environment.replace(
                    "SPILLOVER_SCENARIO_URL", replica("scenario-service", 0).url());
        }
        Replica replica = Replica.start(service, environment);
        started.push(() -> replica.process().destroyForcibly().waitFor());
        replicas.computeIfAbsent(service, any -> new ArrayList<>()).add(replica);
    }

    private Replica replica(String service, int index) {
        return replicas.get(service).get(index);
    }

    private List<Replica> everyReplica() {
        return replicas.values().stream().flatMap(List::stream).toList();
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
