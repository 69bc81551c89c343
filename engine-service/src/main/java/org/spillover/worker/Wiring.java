package org.spillover.worker;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.spillover.support.access.Access;
import org.spillover.support.problems.ProblemDetails;
import org.spillover.support.studies.ScenarioClient;

/** Builds the shared, framework-free parts from this service's configuration. */
@Singleton
class Wiring {
    private static final int BEFORE_ALL_ROUTES = 1_000;

    @Produces
    @Singleton
    ScenarioClient scenarios(
            @ConfigProperty(name = "spillover.scenario.url", defaultValue = "http://127.0.0.1:8081") URI url,
            @ConfigProperty(name = "spillover.token") Optional<String> token) {
        return new ScenarioClient(url, token);
    }

    /** A worker serves only health and metrics, but under the same rule as the other services. */
    void guard(@Observes Filters filters, Config config) {
        Access access = Access.of(
                config.getValue("quarkus.http.host", String.class),
                name -> config.getOptionalValue(name, String.class));
        filters.register(
                call -> call.vertx()
                        .executeBlocking(() -> access.check(call.normalizedPath(), call.request()::getHeader), false)
                        .onFailure(call::fail)
                        .onSuccess(refusal -> refusal.ifPresentOrElse(
                                problem -> call.response()
                                        .setStatusCode(problem.status())
                                        .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                                        .end(problem.json()),
                                call::next)),
                BEFORE_ALL_ROUTES);
    }
}
