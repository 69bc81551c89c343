package org.spillover.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.spillover.deployment.DeploymentFiles.ROOT;
import static org.spillover.deployment.DeploymentFiles.SERVICES;
import static org.spillover.deployment.DeploymentFiles.tool;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.VolumeMount;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.spillover.events.Infrastructure;
import org.spillover.events.SecuredBroker;
import org.spillover.system.Archive;
import org.spillover.system.Finished;
import org.spillover.system.Up;

/**
 * The three images, read-only and set up as the Kubernetes example sets them up: Kafka over TLS and SASL, and a
 * PostgreSQL with an authority of its own.
 */
@Tag("system")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ImagesIT {
    private static final String STUDY = "models/payer-spillover-published/studies/main.yaml";

    private final String token = UUID.randomUUID().toString();
    private final Map<String, Replica> replicas = new HashMap<>();
    private final Map<String, List<String>> healthChecks = new HashMap<>();
    private final List<AutoCloseable> started = new ArrayList<>();
    private String study;

    @BeforeAll
    void buildStartAndRunAStudy() throws Exception {
        String base = System.getenv("SPILLOVER_TEST_BASE");
        assumeTrue(
                base != null || System.getenv("CI") != null,
                "SPILLOVER_TEST_BASE names no folder made by .ci/stand-in-base");
        Images images = new Images(Path.of(base));
        started.add(images::remove);
        SecuredBroker kafka = new SecuredBroker(Archive.newFolder("keys"));
        started.add(kafka);
        kafka.createTopics();
        Infrastructure postgres = Infrastructure.postgres();
        started.add(postgres);
        Path authority = requireTls(postgres.settings());

        List<HasMetadata> example = DeploymentFiles.kubernetesExample();
        for (String service : SERVICES) {
            Map<String, String> secrets = Map.of(
                    "spillover/token",
                    token,
                    "spillover/database-password",
                    "unused",
                    "spillover-kafka/jaas-config",
                    kafka.jaasConfig(service),
                    "spillover-kafka/ca.crt",
                    kafka.certificate());
            Images.Image image = images.build(service);
            Map<String, String> environment = image.environment();
            environment.putAll(DeploymentFiles.kubernetesEnvironment(example, service, secrets));
            environment.putAll(Map.of(
                    "SPILLOVER_HOST",
                    "127.0.0.1",
                    "SPILLOVER_PORT",
                    Replica.freePort(),
                    "SPILLOVER_KAFKA",
                    kafka.securedAddress(),
                    "SPILLOVER_DB_USER",
                    postgres.settings().get("spillover.db.user")));
            environment.compute(
                    "SPILLOVER_DB_URL",
                    (name, url) -> postgres.settings().get("spillover.db.url") + url.substring(url.indexOf('?')));
            environment.put(
                    "SPILLOVER_SCENARIO_URL",
                    replicas.isEmpty()
                            ? "http://127.0.0.1:" + environment.get("SPILLOVER_PORT")
                            : replicas.get("scenario-service").url());
            String mountedAt = DeploymentFiles.container(example, service).getVolumeMounts().stream()
                    .filter(mount -> mount.getName().equals("database-ca"))
                    .map(VolumeMount::getMountPath)
                    .findFirst()
                    .orElse("/mnt");
            healthChecks.put(service, image.command(image.healthCheck(), authority, mountedAt));
            Replica replica = Replica.start(
                    new ProcessBuilder(image.command(image.entryPoint(), authority, mountedAt)), environment);
            replicas.put(service, replica);
            started.add(replica::kill);
        }
        for (Replica replica : replicas.values()) {
            replica.awaitReady();
        }
        study = runTheStudy();
    }

    @AfterAll
    void stop() throws Exception {
        Collections.reverse(started);
        for (AutoCloseable each : started) {
            each.close();
        }
    }

    @Test
    void theyGiveTheTotalsOfOneProcess() throws Exception {
        assertThat(replicas.get("results-service").get("/api/v1/results/" + study + "/totals?format=csv"))
                .isEqualTo(Archive.run("run", ROOT.resolve(STUDY), "--format", "csv")
                        .success());
    }

    @Test
    void theirHealthChecksTellALiveServiceFromAnAbsentOne() throws Exception {
        for (String service : SERVICES) {
            ProcessBuilder check = new ProcessBuilder(healthChecks.get(service));
            check.environment().putAll(replicas.get(service).environment());
            Finished.run(check).success();
            check.environment().put("SPILLOVER_PORT", Replica.freePort());
            assertThat(Finished.run(check).status()).isNotZero();
        }
    }

    @Test
    void prometheusScrapesThemAndEveryPanelHasData() throws Exception {
        String address = startPrometheus();
        List<String> queries = new ObjectMapper()
                .readTree(
                        ROOT.resolve("deploy/grafana/dashboards/spillover.json").toFile())
                .findValuesAsText("expr");

        await().atMost(Up.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptions()
                .until(() -> ask(address, "sum(up)").at("/0/value/1").asInt() == SERVICES.size());
        runTheStudy();

        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> assertThat(queries)
                        .isNotEmpty()
                        .allSatisfy(query -> assertThat(ask(address, query.replace("$__rate_interval", "1m")))
                                .isNotEmpty()));
    }

    private String runTheStudy() throws Exception {
        Replica front = replicas.get("results-service");
        String id = front.post("/api/v1/studies", Files.readString(ROOT.resolve(STUDY)))
                .get("id")
                .asText();
        await().atMost(Up.PATIENCE)
                .until(() -> front.status(id).get("state").asText().equals("done"));
        return id;
    }

    /** With the shipped settings, but for where it finds the services and the token. */
    private String startPrometheus() throws IOException {
        Path folder = Archive.newFolder("prometheus");
        ObjectNode settings = (ObjectNode) DeploymentFiles.yaml("deploy/prometheus/prometheus.yml");
        settings.putObject("global").put("scrape_interval", "1s");
        Files.copy(ROOT.resolve("deploy/prometheus/alerts.yml"), folder.resolve("alerts.yml"));
        ObjectNode job = (ObjectNode) settings.at("/scrape_configs/0");
        job.remove("dns_sd_configs");
        job.putObject("authorization").put("credentials", token);
        job.putPOJO(
                "static_configs",
                SERVICES.stream()
                        .map(service -> Map.of(
                                "targets",
                                List.of(URI.create(replicas.get(service).url()).getAuthority()),
                                "labels",
                                Map.of("__meta_dns_name", service)))
                        .toList());
        new ObjectMapper().writeValue(folder.resolve("prometheus.yml").toFile(), settings);
        String address = "127.0.0.1:" + Replica.freePort();
        Process prometheus = tool(
                        "prometheus",
                        "--config.file=prometheus.yml",
                        "--storage.tsdb.path=data",
                        "--web.listen-address=" + address)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        started.add(() -> prometheus.destroyForcibly().waitFor());
        return address;
    }

    private static JsonNode ask(String prometheus, String query) throws IOException {
        try (var answer = URI.create("http://" + prometheus + "/api/v1/query?query="
                        + URLEncoder.encode(query, StandardCharsets.UTF_8))
                .toURL()
                .openStream()) {
            return new ObjectMapper().readTree(answer).at("/data/result");
        }
    }

    /** Gives the server a certificate that only the ca.crt in the folder returned vouches for. */
    private static Path requireTls(Map<String, String> server) throws Exception {
        Path folder = Archive.newFolder("authority");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Finished.run(
                        tool("openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=database -addext subjectAltName=IP:127.0.0.1 -keyout key -out ca.crt"
                                        .split(" "))
                                .directory(folder.toFile()))
                .success();
        try (Connection admin = DriverManager.getConnection(
                        server.get("spillover.db.url"),
                        server.get("spillover.db.user"),
                        server.get("spillover.db.password"));
                Statement sql = admin.createStatement()) {
            sql.execute("alter system set ssl_cert_file = '" + folder.resolve("ca.crt") + "'");
            sql.execute("alter system set ssl_key_file = '" + folder.resolve("key") + "'");
            sql.execute("alter system set ssl = on");
            sql.execute("select pg_reload_conf()");
        }
        return folder;
    }
}
