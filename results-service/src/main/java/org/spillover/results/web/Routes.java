package org.spillover.results.web;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.spillover.results.query.Lanes;
import org.spillover.results.query.LiveProgress;
import org.spillover.results.query.Results;
import org.spillover.support.access.Guard;
import org.spillover.support.access.OnBehalf;
import org.spillover.support.problems.Refusal;

/** Every route of the origin. Health, metrics, OpenAPI and the dashboard's files come with Quarkus. */
@Singleton
final class Routes {
    private static final int BEFORE_THE_GUARD = -500;
    private static final List<String> FORWARDED = List.of("studies", "models", "tokens", "audit", "me");
    private static final String PAGE = "/index.html";
    private static final String RESULTS = "/api/v1/results/:id";

    private final Lanes lanes;

    Routes(Lanes lanes) {
        this.lanes = lanes;
    }

    void declare(@Observes Router router, SignIn signIn, Results results, LiveProgress live, Forwarder forwarder) {
        router.route().order(BEFORE_THE_GUARD).handler(Routes::speakForNobodyElse);

        router.route().order(-2_000).failureHandler(Routes::asSharedRefusal);
        router.get(Guard.ACCESS).handler(signIn::describe);
        router.get(Guard.SIGN_IN).handler(signIn::complete);

        router.get(RESULTS).handler(blocking(results::describe));
        router.get(RESULTS + "/live").handler(blocking(live::watch));
        router.get(RESULTS + "/runs/:n/cycles").handler(blocking(results::cycles));
        router.get(RESULTS + "/:table").handler(blocking(results::table));

        FORWARDED.forEach(name -> router.route("/api/v1/" + name + "/*").handler(forwarder::forward));
        router.get("/api/v1/openapi").handler(forwarder::forwardForOpenApi);
        router.route("/api/*").handler(Routes::refuse);

        // Each view of the dashboard has its own address, and all are one page.
        router.getWithRegex("/(new|studies|models|admin)(/.*)?").handler(request -> request.reroute(PAGE));
        router.getWithRegex("/(?!api|q|assets/)[^.]+").handler(request -> {
            request.response().setStatusCode(404);
            request.reroute(PAGE);
        });
    }

    private static void asSharedRefusal(RoutingContext request) {
        if (request.failure() instanceof org.spillover.results.query.Refusal own) {
            request.fail(new Refusal(own.status(), String.valueOf(own.getMessage())));
        } else if (request.failure() instanceof org.spillover.results.store.CyclesNotKeptException e) {
            request.fail(Refusal.conflict(String.valueOf(e.getMessage())));
        } else {
            request.next();
        }
    }

    /** Only this service may say for whom it calls, and only when it forwards. */
    private static void speakForNobodyElse(RoutingContext request) {
        request.request().headers().remove(OnBehalf.HEADER);
        request.next();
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
