package org.spillover.results.web;

import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spillover.support.access.Access;
import org.spillover.support.problems.ProblemDetails;

/** Holds every request to the rule of {@link Access}. A browser's session stands in for a token. */
@Singleton
final class Guard {
    /** After Quarkus has readied a request for authentication (-200), and before it acts on that (-100). */
    static final int ORDER = -150;

    private final Access access;
    private final SignIn signIn;

    Guard(Access access, SignIn signIn) {
        this.access = access;
        this.signIn = signIn;
    }

    void admit(RoutingContext request) {
        objection(request).onFailure(request::fail).onSuccess(objection -> {
            if (objection.isPresent()) {
                Failures.send(request, objection.get());
            } else {
                request.next();
            }
        });
    }

    private Future<Optional<ProblemDetails>> objection(RoutingContext request) {
        HttpServerRequest http = request.request();
        String path = request.normalizedPath();
        if (holdsNoData(path)) {
            return Future.succeededFuture(access.checkSite(name -> header(http, name)));
        }
        Future<Optional<ProblemDetails>> byToken = access.mayBlock()
                ? request.vertx().executeBlocking(() -> access.check(path, name -> header(http, name)), false)
                : Future.succeededFuture(access.check(path, name -> header(http, name)));
        return byToken.compose(objection ->
                objection.filter(problem -> problem.status() == 401).isPresent()
                        ? signIn.hasSession(request).map(signedIn -> signedIn ? Optional.empty() : objection)
                        : Future.succeededFuture(objection));
    }

    /** The dashboard's files and the way to sign in. */
    private static boolean holdsNoData(String path) {
        return path.equals(SignIn.DESCRIPTION)
                || path.equals(SignIn.PATH)
                || !(path.startsWith("/api") || path.startsWith("/q"));
    }

    private static @Nullable String header(HttpServerRequest request, String name) {
        return name.equals("Host") && request.authority() != null
                ? request.authority().toString()
                : request.getHeader(name);
    }
}
