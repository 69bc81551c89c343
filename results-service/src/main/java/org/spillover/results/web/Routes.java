package org.spillover.results.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.spillover.support.access.Guard;
import org.spillover.support.access.OnBehalf;

/** The origin's routes that are not resources. Health, metrics and the dashboard's files come with Quarkus. */
@Singleton
final class Routes {
    private static final int BEFORE_THE_GUARD = -500;
    private static final List<String> FORWARDED = List.of("studies", "models", "tokens", "audit", "me");
    private static final String PAGE = "/index.html";

    void declare(@Observes Router router, SignIn signIn, Forwarder forwarder) {
        router.route().order(BEFORE_THE_GUARD).handler(Routes::speakForNobodyElse);

        router.get(Guard.ACCESS).handler(signIn::describe);
        router.get(Guard.SIGN_IN).handler(signIn::complete);

        FORWARDED.forEach(name -> router.route("/api/v1/" + name + "/*").handler(forwarder::forward));

        // Each view of the dashboard has its own address, and all are one page.
        router.getWithRegex("/(new|studies|models|admin)(/.*)?").handler(request -> request.reroute(PAGE));
        router.getWithRegex("/(?!api|q|assets/)[^.]+").handler(request -> {
            request.response().setStatusCode(404);
            request.reroute(PAGE);
        });
    }

    /** Only this service may say for whom it calls, and only when it forwards. */
    private static void speakForNobodyElse(RoutingContext request) {
        request.request().headers().remove(OnBehalf.HEADER);
        request.next();
    }
}
