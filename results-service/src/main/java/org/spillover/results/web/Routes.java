package org.spillover.results.web;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.spillover.results.query.Lanes;
import org.spillover.results.query.LiveProgress;
import org.spillover.results.query.Refusal;
import org.spillover.results.query.Results;

/** Every route of the origin. Health, metrics, OpenAPI and the dashboard's files come with Quarkus. */
@Singleton
final class Routes {
    private static final String RESULTS = "/api/v1/results/:id";

    private final Lanes lanes;

    Routes(Lanes lanes) {
        this.lanes = lanes;
    }

    void declare(
            @Observes Router router,
            Guard guard,
            SignIn signIn,
            Results results,
            LiveProgress live,
            Forwarder forwarder) {
        router.route().order(Guard.ORDER).handler(guard::admit).failureHandler(Failures::answer);

        router.get(SignIn.DESCRIPTION).handler(signIn::describe);
        router.get(SignIn.PATH).handler(signIn::complete);

        router.get(RESULTS).handler(blocking(results::describe));
        router.get(RESULTS + "/live").handler(blocking(live::watch));
        router.get(RESULTS + "/runs/:n/cycles").handler(blocking(results::cycles));
        router.get(RESULTS + "/:table").handler(blocking(results::table));

        router.route("/api/v1/studies/*").handler(forwarder::forward);
        router.route("/api/v1/models/*").handler(forwarder::forward);
        router.get("/api/v1/openapi").handler(forwarder::forwardForOpenApi);
        router.route("/api/*").handler(Routes::refuse);

        // Each view of the dashboard has its own address, and all are one page.
        router.getWithRegex("/(new|studies|models)(/.*)?").handler(request -> request.reroute("/index.html"));
    }

    private Handler<RoutingContext> blocking(Handler<RoutingContext> handler) {
        return request -> lanes.small(request, () -> handler.handle(request));
    }

    private static void refuse(RoutingContext request) {
        if (request.request().method().equals(HttpMethod.GET)
                || !request.normalizedPath().startsWith("/api/v1/results/")) {
            throw new Refusal(404, "There is no such route.");
        }
        request.response().putHeader("Allow", "GET");
        throw new Refusal(405, "Results can only be read. To delete them, delete their study.");
    }
}
