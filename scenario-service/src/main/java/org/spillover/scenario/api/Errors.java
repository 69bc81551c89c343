package org.spillover.scenario.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;
import org.spillover.scenario.Refusal;
import org.spillover.support.channels.Outages;
import org.spillover.support.problems.ProblemDetails;

/** Every failure becomes problem details. No stack trace leaves the service. */
class Errors {
    private static final Logger LOG = Logger.getLogger(Errors.class);

    static ProblemDetails tooLarge() {
        return ProblemDetails.of(
                413,
                String.valueOf(Limit.FILE_BYTES.exceeded(Place.of("request")).getMessage()));
    }

    @ServerExceptionMapper
    Response badInput(BadInputException bad) {
        return answer(ProblemDetails.of(bad));
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        int status = switch (refusal.kind()) {
            case ABSENT -> 404;
            case CONFLICT -> 409;
            case FULL -> 429;
        };
        return answer(ProblemDetails.of(status, String.valueOf(refusal.getMessage())));
    }

    @ServerExceptionMapper
    Response misdirected(WebApplicationException wrong) {
        int status = wrong.getResponse().getStatus();
        return answer(
                status == 413
                        ? tooLarge()
                        : ProblemDetails.of(status, "No route takes this request. /api/v1/openapi lists the routes."));
    }

    /** The routes throw no checked exception, so this comes from reading the body, and is no outage. */
    @ServerExceptionMapper
    Response unreadable(IOException broken) {
        return badInput(Place.of("request")
                .error("The body broke off, or is not the form that its Content-Type announces (" + broken.getMessage()
                        + ")."));
    }

    @ServerExceptionMapper
    Response unexpected(Exception failure) {
        if (Outages.isOutage(failure)) {
            LOG.warnf("A request could not be served: %s", failure.toString());
            return Response.fromResponse(
                            answer(ProblemDetails.of(503, "The service cannot reach its storage. Try again shortly.")))
                    .header("Retry-After", 2)
                    .build();
        }
        LOG.error("A request failed unexpectedly", failure);
        return answer(ProblemDetails.of(500, "The service met a fault in Spillover itself; its log has more."));
    }

    private static Response answer(ProblemDetails problem) {
        return Response.status(problem.status())
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(problem.json())
                .build();
    }
}
