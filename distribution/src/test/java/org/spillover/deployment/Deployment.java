package org.spillover.deployment;

import static org.spillover.deployment.DeploymentFiles.SERVICES;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.spillover.events.Infrastructure;
import org.spillover.events.SecuredBroker;
import org.spillover.system.Archive;

/**
 * The services, with a Kafka and a PostgreSQL of their own. A replica has either the variables that the Dockerfile and
 * docker-compose.yml give it, or those of the Kubernetes example, and so reaches Kafka through TLS and SASL. Only
 * addresses and the models' folder are replaced, and no variable is added.
 */
final class Deployment {
    private final String token = UUID.randomUUID().toString();
    private final String password = UUID.randomUUID().toString();
    private final JsonNode compose =
            DeploymentFiles.compose(Map.of("SPILLOVER_TOKEN", token, "SPILLOVER_DB_PASSWORD", password));
    private final List<HasMetadata> kubernetes = DeploymentFiles.kubernetesExample();
    private final Map<String, List<Replica>> replicas = new HashMap<>();
    private final SecuredBroker kafka;
    private final Infrastructure postgres;

    Deployment() throws Exception {
        kafka = new SecuredBroker(Archive.newFolder("keys"));
        postgres = Infrastructure.postgres();
        administer("create role spillover login password '" + password + "'");
    }

    /** Owned by an ordinary role, as on a managed server. */
    void createDatabase(String name) throws SQLException {
        administer("create database " + name + " owner spillover");
    }

    /** As PostgreSQL's own tools take it. */
    String address(String database) {
        return jdbcUrl(database).replace("jdbc:postgresql://", "postgresql://spillover:" + password + "@");
    }

    /** One more replica of each service. */
    void startAsCompose(String database) throws IOException {
        for (String service : SERVICES) {
            start(service, DeploymentFiles.composeEnvironment(compose, service), kafka.plainAddress(), database);
        }
    }

    /** One more replica of each service. */
    void startAsKubernetes(String database) throws IOException {
        for (String service : SERVICES) {
            Map<String, String> secrets = Map.of(
                    "spillover/token",
                    token,
                    "spillover/database-password",
                    password,
                    "spillover-kafka/jaas-config",
                    kafka.jaasConfig(service),
                    "spillover-kafka/ca.crt",
                    kafka.certificate());
            Map<String, String> environment = DeploymentFiles.kubernetesEnvironment(kubernetes, service, secrets);
            start(service, environment, kafka.securedAddress(), database);
        }
    }

    void awaitReady() throws IOException {
        for (Replica replica : everyReplica()) {
            replica.awaitReady();
        }
    }

    Replica replica(String service, int index) {
        return replicas.get(service).get(index);
    }

    List<Replica> everyReplica() {
        return replicas.values().stream().flatMap(List::stream).toList();
    }

    void deleteTopics() throws Exception {
        try (Admin admin = kafka.admin()) {
            admin.deleteTopics(admin.listTopics().names().get()).all().get();
        }
    }

    /** In good order, so that Kafka does not keep the next replicas waiting for these. */
    void stopServices() {
        everyReplica().forEach(replica -> replica.process().destroy());
        everyReplica().forEach(replica -> replica.process().onExit().join());
        replicas.clear();
    }

    void stop() throws IOException {
        everyReplica().forEach(Replica::kill);
        postgres.close();
        kafka.close();
    }

    private void start(String service, Map<String, String> environment, String broker, String database)
            throws IOException {
        environment.replace("SPILLOVER_HOST", "127.0.0.1");
        environment.replace("SPILLOVER_PORT", Replica.freePort());
        environment.replace("SPILLOVER_KAFKA", broker);
        environment.replace("SPILLOVER_DB_URL", jdbcUrl(database));
        environment.replace(
                "SPILLOVER_MODELS_DIR", Archive.home().resolve("models").toString());
        if (!service.equals("scenario-service")) {
            environment.replace(
                    "SPILLOVER_SCENARIO_URL", replica("scenario-service", 0).url());
        }
        replicas.computeIfAbsent(service, any -> new ArrayList<>()).add(Replica.start(service, environment));
    }

    private String jdbcUrl(String database) {
        return postgres.settings().get("spillover.db.url").replaceFirst("[^/]*$", database);
    }

    private void administer(String command) throws SQLException {
        Map<String, String> server = postgres.settings();
        try (Connection admin = DriverManager.getConnection(
                        server.get("spillover.db.url"),
                        server.get("spillover.db.user"),
                        server.get("spillover.db.password"));
                Statement sql = admin.createStatement()) {
            sql.execute(command);
        }
    }
}
