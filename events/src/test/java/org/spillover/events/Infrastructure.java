package org.spillover.events;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A real Kafka broker, with the topics, and a real PostgreSQL for tests: in containers where a Docker engine answers,
 * and from the Maven jars where none does or {@code -Dspillover.containers=false} is given.
 */
public final class Infrastructure implements AutoCloseable {
    private static final int PARTITIONS = 4;

    private final boolean containers = !"false".equals(System.getProperty("spillover.containers"))
            && DockerClientFactory.instance().isDockerAvailable();
    private final Map<String, String> settings = new HashMap<>();
    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    private Infrastructure() {}

    public static Infrastructure kafka() {
        Infrastructure infrastructure = new Infrastructure();
        infrastructure.startKafka();
        return infrastructure;
    }

    public static Infrastructure postgres() {
        Infrastructure infrastructure = new Infrastructure();
        infrastructure.startPostgres();
        return infrastructure;
    }

    public static Infrastructure kafkaAndPostgres() {
        Infrastructure infrastructure = kafka();
        infrastructure.startPostgres();
        return infrastructure;
    }

    /** {@code spillover.kafka}, and with PostgreSQL {@code spillover.db.url}, {@code .user} and {@code .password}. */
    public Map<String, String> settings() {
        return Map.copyOf(settings);
    }

    /** The settings of a Kafka client. */
    public Map<String, Object> kafkaClient() {
        return Map.of("bootstrap.servers", settings.get("spillover.kafka"));
    }

    @Override
    public void close() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void startKafka() {
        if (containers) {
            KafkaContainer container = new KafkaContainer("apache/kafka:4.1.1");
            container.start();
            started.push(container);
            settings.put("spillover.kafka", container.getBootstrapServers());
        } else {
            JarBroker broker = JarBroker.start();
            started.push(broker);
            settings.put("spillover.kafka", broker.address());
        }
        try (Admin admin = Admin.create(kafkaClient())) {
            Topics.create(admin, PARTITIONS, Optional.empty(), Duration.ofHours(1));
        }
    }

    private void startPostgres() {
        if (containers) {
            PostgreSQLContainer container = new PostgreSQLContainer("postgres:17.5");
            container.start();
            started.push(container);
            database(container.getJdbcUrl(), container.getUsername(), container.getPassword());
        } else {
            try {
                EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start();
                started.push(postgres);
                database("jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres", "postgres", "unused");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void database(String url, String user, String password) {
        settings.putAll(Map.of("spillover.db.url", url, "spillover.db.user", user, "spillover.db.password", password));
    }
}
