package org.spillover.support.access;

import io.quarkus.runtime.Startup;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.spillover.support.problems.Refusal;
import org.spillover.support.settings.SharedSettings;

/**
 * The rule that Quarkus security holds every request of every service to, before any body is read. Whatever holds data
 * needs a login, and whatever is not a read needs an analyst. A route that needs more asks {@link Caller}.
 */
@Startup
@Singleton
public final class Guard implements HttpSecurityPolicy {
    public static final String ACCESS = "/api/v1/access";
    public static final String SIGN_IN = ACCESS + "/sign-in";

    private static final Logger LOG = Logger.getLogger(Guard.class);

    /** Health, how to sign in, and the dashboard's files. Matched against the normalised path. */
    private static final Pattern HOLDS_NO_DATA =
            Pattern.compile("/q/health(/[\\w/-]*)?|" + ACCESS + "|/|/(?!api|q)[\\w.-]+(/.*)?");

    private final Sites sites;
    private final OidcPeople oidcPeople;

    Guard(SharedSettings settings, @ConfigProperty(name = "quarkus.http.host") String address) {
        this.sites = new Sites(address, settings, System.getenv());
        this.oidcPeople = new OidcPeople(settings.oidc());
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext request, Uni<SecurityIdentity> identity, AuthorizationRequestContext blocking) {
        return Uni.createFrom().deferred(() -> check(request, identity));
    }

    private Uni<CheckResult> check(RoutingContext request, Uni<SecurityIdentity> identity) {
        HttpServerRequest http = request.request();
        sites.check(Objects.toString(http.authority(), ""), http.getHeader("Origin"));
        boolean reads = http.method().equals(HttpMethod.GET) || http.method().equals(HttpMethod.HEAD);
        if (reads && HOLDS_NO_DATA.matcher(request.normalizedPath()).matches()) {
            return CheckResult.permit();
        }
        // Quarkus would send any caller to the provider, where a script cannot follow.
        request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        Uni<CheckResult> verdict = reads && request.normalizedPath().equals(SIGN_IN)
                ? signIn(request, identity)
                : identity.map(known -> admit(request, known, reads ? Role.VIEWER : Role.ANALYST));
        return verdict.onFailure().transform(failure -> refusal(request, failure));
    }

    /** A browser with no session, or with one that has ended, is sent to the provider. */
    private static Uni<CheckResult> signIn(RoutingContext request, Uni<SecurityIdentity> identity) {
        HttpAuthenticator quarkus = request.get(HttpAuthenticator.class.getName());
        return identity.map(known -> !known.isAnonymous())
                .onFailure(Guard::isEndedSession)
                .recoverWithItem(false)
                .chain(signedIn -> signedIn
                        ? CheckResult.permit()
                        : quarkus.sendChallenge(request).map(challenged -> {
                            if (!request.response().ended()) {
                                request.response().end();
                            }
                            // Nothing is let through once it has been answered.
                            return CheckResult.PERMIT;
                        }));
    }

    private static boolean isEndedSession(Throwable failure) {
        return failure instanceof AuthenticationFailedException
                && !(failure.getCause() instanceof Refusal)
                && !OidcProvider.isAway(failure);
    }

    private CheckResult admit(RoutingContext request, SecurityIdentity identity, Role needed) {
        if (identity.isAnonymous()) {
            throw Tokens.bearer(request).isPresent()
                    ? new AuthenticationFailedException("The token is neither SPILLOVER_TOKEN nor a named token.")
                    : needsToken();
        }
        Person person = Person.in(identity).orElseGet(() -> oidcPeople.personIn(identity));
        person.require(needed);
        person.admitTo(request);
        return CheckResult.PERMIT;
    }

    private static Throwable refusal(RoutingContext request, Throwable failure) {
        if (failure.getCause() instanceof Refusal refusal) {
            return refusal;
        } else if (OidcProvider.isAway(failure)) {
            LOG.warnf("The OIDC provider is away: %s", OidcProvider.reason(failure));
            return Refusal.busy("The sign-in provider is not answering. Try again shortly.");
        } else if (failure instanceof AuthenticationException) {
            LOG.infof("401 for %s: %s", request.normalizedPath(), OidcProvider.reason(failure));
            return needsToken();
        }
        return failure;
    }

    private static Refusal needsToken() {
        return new Refusal(401, "This server needs a valid token, sent as 'Authorization: Bearer TOKEN'.");
    }
}
