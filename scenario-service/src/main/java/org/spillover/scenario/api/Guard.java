package org.spillover.scenario.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.spillover.core.input.Limit;
import org.spillover.support.access.Access;
import org.spillover.support.problems.ProblemDetails;

/** Turns away, before any body is read, a caller without access and an upload that says it is too large. */
@Singleton
class Guard {
    private static final int BEFORE_ALL_ROUTES = 1_000;

    private final Access access;

    Guard(Config config) {
        access = Access.of(
                config.getValue("quarkus.http.host", String.class),
                name -> config.getOptionalValue(name, String.class));
    }

    void install(@Observes Filters filters) {
        filters.register(this::filter, BEFORE_ALL_ROUTES);
    }

    private void filter(RoutingContext call) {
        // A body that is not a multipart form is a file, whatever type its client gave it, or none.
        String type = call.request().getHeader("Content-Type");
        if (type == null || !type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA)) {
            call.request().headers().set("Content-Type", MediaType.APPLICATION_OCTET_STREAM);
        }
        if (access.mayBlock()) {
            call.request().pause();
            call.vertx()
                    .executeBlocking(() -> refusal(call), false)
                    .onSuccess(refusal -> proceed(call, refusal))
                    .onFailure(call::fail);
        } else {
            proceed(call, refusal(call));
        }
    }

    private Optional<ProblemDetails> refusal(RoutingContext call) {
        String length = call.request().getHeader("Content-Length");
        return access.check(call.normalizedPath(), call.request()::getHeader)
                .or(() -> length != null && Long.parseLong(length.strip()) > Limit.FILE_BYTES.value()
                        ? Optional.of(Errors.tooLarge())
                        : Optional.empty());
    }

    private static void proceed(RoutingContext call, Optional<ProblemDetails> refusal) {
        if (refusal.isEmpty()) {
            call.next();
            return;
        }
        HttpServerResponse response =
                call.response().setStatusCode(refusal.get().status());
        if (refusal.get().status() == 401) {
            response.putHeader("WWW-Authenticate", "Bearer");
        }
        // The body is let run out unread: a client that is still sending would otherwise never see the answer.
        call.request().resume();
        response.putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .end(refusal.get().json());
    }
}
