package org.spillover.results.database;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Lets SIGTERM end the wait for the database. Quarkus by itself stops a service only once it has started. */
@Singleton
final class InterruptibleStart implements FlywayConfigurationCustomizer {
    private volatile boolean started;

    /** Called on the thread that will wait, just before it does. */
    @Override
    public void customize(FluentConfiguration flyway) {
        Thread starting = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!started) {
                starting.interrupt();
            }
        }));
    }

    void started(@Observes StartupEvent event) {
        started = true;
    }
}
