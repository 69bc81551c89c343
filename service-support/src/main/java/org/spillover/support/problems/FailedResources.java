package org.spillover.support.problems;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Answers whatever a Jakarta REST resource throws as problem details. */
@Provider
public class FailedResources implements ExceptionMapper<Throwable> {
    private final RoutingContext request;

    FailedResources(RoutingContext request) {
        this.request = request;
    }

    @Override
    public Response toResponse(Throwable failure) {
        return answer(Explanation.of(failure, request.normalizedPath()));
    }

    public static Response answer(ProblemDetails problem) {
        Response.ResponseBuilder response = Response.status(problem.status()).entity(problem.json());
        problem.headers().forEach(response::header);
        return response.build();
    }
}
