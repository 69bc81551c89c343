package org.spillover.results;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.spillover.support.access.Access;
import org.spillover.support.studies.ScenarioClient;

/** Makes the shared, framework-free collaborators from this service's settings. */
@Singleton
final class Wiring {

    @Produces
    @Singleton
    Access access(Config config) {
        return Access.of(
                config.getValue("quarkus.http.host", String.class),
                name -> config.getOptionalValue(name, String.class));
    }

    @Produces
    @Singleton
    ScenarioClient scenarioClient(
            @ConfigProperty(name = "spillover.scenario.url") URI url,
            @ConfigProperty(name = "spillover.token") Optional<String> token) {
        return new ScenarioClient(url, token);
    }
}
