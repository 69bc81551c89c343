package org.spillover.support.problems;

import jakarta.ws.rs.WebApplicationException;
import org.jboss.logging.Logger;
import org.spillover.core.input.BadInputException;
import org.spillover.support.channels.Outages;

/** What a caller is told of a failure. No stack trace leaves a service; what is not the caller's doing is logged. */
public final class Explanation {
    private static final Logger LOG = Logger.getLogger(Explanation.class);

    private Explanation() {}

    public static ProblemDetails of(Throwable failure, String path) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof BadInputException bad) {
            return ProblemDetails.of(bad);
        } else if (failure instanceof Refusal refusal) {
            return ProblemDetails.of(refusal.status(), message);
        } else if (failure instanceof WebApplicationException misdirected) {
            return ProblemDetails.of(
                    misdirected.getResponse().getStatus(),
                    "No route takes this request. /api/v1/openapi lists the routes.");
        }
        ProblemDetails problem = ofOwnFault(failure);
        if (problem.status() == 500) {
            LOG.errorf(failure, "%s failed", path);
        } else {
            LOG.warnf("%s cannot be answered: %s", path, failure);
        }
        return problem;
    }

    private static ProblemDetails ofOwnFault(Throwable failure) {
        if (failure instanceof PermanentFault) {
            return ProblemDetails.of(500, String.valueOf(failure.getMessage()));
        } else if (Outages.isFullDisk(failure)) {
            return ProblemDetails.of(503, "The server's disk is full. Free some space, and try again.");
        } else if (Outages.isOutage(failure)) {
            return ProblemDetails.of(503, "The database or the scenario service is away. Try again shortly.");
        }
        return ProblemDetails.of(500, "The service met a fault in Spillover itself. Its log has the cause.");
    }
}
