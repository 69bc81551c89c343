package org.spillover.results;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.spillover.results.memory.Footprint;
import org.spillover.results.memory.Workspace;

/** Checks this service's settings, and makes the collaborators that know no framework. */
@Singleton
final class Wiring {

    void check(@Observes StartupEvent event, ResultsSettings settings) {
        if (settings.writers() < 1) {
            throw new IllegalStateException("SPILLOVER_WRITERS must be at least 1.");
        }
    }

    @Produces
    @Singleton
    Workspace workspace() {
        return new Workspace(Footprint.WORKSPACE);
    }
}
