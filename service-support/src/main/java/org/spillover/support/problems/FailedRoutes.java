package org.spillover.support.problems;

import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import org.jboss.logging.Logger;

/** Answers as problem details whatever fails outside a resource: in the guard, or on a Vert.x route. */
@Singleton
public final class FailedRoutes {
    private static final Logger LOG = Logger.getLogger(FailedRoutes.class);
    private static final int BEFORE_QUARKUS = -1_000;

    void install(@Observes Router router) {
        router.route().order(BEFORE_QUARKUS).failureHandler(FailedRoutes::answer);
    }

    private static void answer(RoutingContext request) {
        Throwable failure = request.failure();
        HttpServerResponse response = request.response();
        if (response.ended()) {
            request.next();
        } else if (failure instanceof CancellationException || response.closed()) {
            response.reset();
        } else if (response.headWritten()) {
            // Too late for a status. Breaking off keeps half a table from passing for a whole one.
            LOG.warnf(failure, "The answer to %s broke off", request.normalizedPath());
            response.reset();
        } else if (failure == null || request.statusCode() < 500) {
            send(request, ProblemDetails.of(request.statusCode(), "The request cannot be answered."));
        } else {
            send(request, Explanation.of(failure, request.normalizedPath()));
        }
    }

    private static void send(RoutingContext request, ProblemDetails problem) {
        // What is left of an upload is read and dropped, or the client would never get as far as the answer.
        request.request().resume();
        problem.headers().forEach(request.response()::putHeader);
        request.response().setStatusCode(problem.status()).end(problem.json());
    }
}
