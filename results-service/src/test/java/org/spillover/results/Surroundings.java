package org.spillover.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.spillover.events.Infrastructure;
import org.spillover.events.TopicWriter;

/**
 * What the service runs among: real Kafka and PostgreSQL, and stand-ins for the scenario service and an identity
 * provider. The database starts out as the first release left it, so every test runs after an upgrade.
 */
public final class Surroundings implements QuarkusTestResourceLifecycleManager {
    static final String TOKEN = "a-token-that-only-these-tests-know";

    Infrastructure infrastructure;
    Relay wayToDatabase;
    ScenarioStandIn scenarioService;
    IdentityProvider identityProvider;
    TopicWriter publisher;

    @Override
    public Map<String, String> start() {
        infrastructure = Infrastructure.kafkaAndPostgres();
        Map<String, String> settings = new HashMap<>(infrastructure.settings());
        URI database = URI.create(settings.get("spillover.db.url").substring("jdbc:".length()));
        try {
            restoreSample();
            wayToDatabase = new Relay(database.getHost(), database.getPort());
            scenarioService = new ScenarioStandIn();
            identityProvider = new IdentityProvider();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        publisher = new TopicWriter(infrastructure.kafkaClient());
        settings.put("spillover.db.url", "jdbc:postgresql://127.0.0.1:" + wayToDatabase.port() + database.getPath());
        settings.put("spillover.scenario.url", scenarioService.url());
        settings.put("spillover.token", TOKEN);
        settings.put("spillover.oidc.issuer", identityProvider.issuer());
        settings.put("spillover.oidc.audience", IdentityProvider.AUDIENCE);
        // Two writers of one group race for the database just as two replicas do.
        settings.put("spillover.writers", "2");
        return settings;
    }

    /** A connection such as a BI tool would make. */
    Connection connect() throws SQLException {
        Map<String, String> settings = infrastructure.settings();
        return DriverManager.getConnection(
                settings.get("spillover.db.url"),
                settings.get("spillover.db.user"),
                settings.get("spillover.db.password"));
    }

    static String resource(String name) {
        try (InputStream in = Surroundings.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void restoreSample() throws SQLException {
        Map<String, String> settings = infrastructure.settings();
        Flyway.configure()
                .dataSource(
                        settings.get("spillover.db.url"),
                        settings.get("spillover.db.user"),
                        settings.get("spillover.db.password"))
                .schemas("results")
                .target("1")
                .load()
                .migrate();
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(resource("release-0.1/data.sql"));
        }
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(Surroundings.class));
    }

    @Override
    public void stop() {
        publisher.close();
        identityProvider.close();
        scenarioService.close();
        wayToDatabase.close();
        infrastructure.close();
    }
}
