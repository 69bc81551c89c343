package org.spillover.scenario;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.HashMap;
import java.util.Map;
import org.spillover.events.Infrastructure;

/** Real Kafka and PostgreSQL, the bundled models, and limits that a test can reach. */
public class Surroundings implements QuarkusTestResourceLifecycleManager {
    public static final int WINDOW = 6;
    public static final int RESEND_SECONDS = 2;

    private Infrastructure infrastructure;

    @Override
    public Map<String, String> start() {
        infrastructure = Infrastructure.kafkaAndPostgres();
        Map<String, String> settings = new HashMap<>(infrastructure.settings());
        settings.put("spillover.models.dir", "../models");
        settings.put("spillover.window", String.valueOf(WINDOW));
        settings.put("spillover.resend.seconds", String.valueOf(RESEND_SECONDS));
        settings.put("kafka.request.timeout.ms", "61000");
        return settings;
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(infrastructure, new TestInjector.MatchesType(Infrastructure.class));
    }

    @Override
    public void stop() {
        infrastructure.close();
    }
}
