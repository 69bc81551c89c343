package org.spillover.results.web;

import io.quarkus.security.AuthenticationException;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.CancellationException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.BadInputException;
import org.spillover.results.query.Refusal;
import org.spillover.results.store.CyclesNotKeptException;
import org.spillover.support.channels.Outages;
import org.spillover.support.problems.ProblemDetails;

/** Answers whatever went wrong as problem details. */
final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    private Failures() {}

    static void answer(RoutingContext request) {
        Throwable failure = request.failure();
        if (failure instanceof AuthenticationException) {
            // A step of signing in, which Quarkus answers itself.
            request.next();
        } else if (failure instanceof CancellationException
                || request.response().closed()) {
            request.response().reset();
        } else if (request.response().headWritten()) {
            // Too late for a status. Breaking off keeps half a table from passing for a whole one.
            LOG.warnf(failure, "The answer to %s broke off", request.normalizedPath());
            request.response().reset();
        } else {
            send(request, explain(request, failure));
        }
    }

    static void send(RoutingContext request, ProblemDetails problem) {
        HttpServerResponse response = request.response();
        if (problem.status() == 401) {
            response.putHeader("WWW-Authenticate", "Bearer");
        } else if (problem.status() == 503) {
            response.putHeader("Retry-After", "2");
        }
        // What is left of an upload is read and dropped, or the client would never get as far as the answer.
        request.request().resume();
        response.setStatusCode(problem.status())
                .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .end(problem.json());
    }

    private static ProblemDetails explain(RoutingContext request, @Nullable Throwable failure) {
        String message = failure == null ? "The request cannot be answered." : String.valueOf(failure.getMessage());
        if (failure instanceof BadInputException bad) {
            return ProblemDetails.of(bad);
        } else if (failure instanceof Refusal refusal) {
            return ProblemDetails.of(refusal.status(), message);
        } else if (failure instanceof CyclesNotKeptException) {
            return ProblemDetails.of(409, message);
        } else if (failure == null || request.statusCode() < 500) {
            return ProblemDetails.of(request.statusCode(), message);
        } else if (Outages.isOutage(failure)) {
            LOG.warnf("%s cannot be answered: %s", request.normalizedPath(), message);
            return ProblemDetails.of(503, "The database or the scenario service is away. Try again shortly.");
        }
        LOG.errorf(failure, "%s failed", request.normalizedPath());
        return ProblemDetails.of(500, "The results service failed. Its log has the cause.");
    }
}
