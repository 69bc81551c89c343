package org.spillover.support.access;

import static java.util.stream.Collectors.joining;

import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.security.AuthenticationException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.VertxException;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.spillover.support.channels.Causes;
import org.spillover.support.settings.SharedSettings;

/** Points Quarkus OIDC at the operator's provider, which is first called when somebody shows one of its tokens. */
@Singleton
public final class OidcProvider implements TenantConfigResolver {
    private static final Pattern SIGNED_TOKEN = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]*");
    private static final int CLOCK_SKEW_SECONDS = 30;

    /** A key that is unknown prompts a fetch, but a stream of made-up keys must not flood the provider. */
    private static final Duration BETWEEN_KEY_FETCHES = Duration.ofSeconds(10);

    /** The service that browsers sign in to has one. */
    public interface Browsers {
        Optional<OidcTenantConfig> tenantFor(RoutingContext request);
    }

    private final Optional<OidcTenantConfig> accessTokens;
    private final Optional<Browsers> browsers;

    OidcProvider(SharedSettings settings, Instance<Browsers> browsers) {
        SharedSettings.Oidc oidc = settings.oidc();
        this.browsers = browsers.stream().findFirst();
        this.accessTokens = oidc.issuer()
                .map(issuer -> tenant("spillover-api", issuer)
                        .token()
                        .issuer(issuer)
                        .audience(oidc.audience().orElseThrow())
                        .lifespanGrace(CLOCK_SKEW_SECONDS)
                        .issuedAtRequired(false)
                        .end()
                        .build());
    }

    /** What checking an access token and signing a browser in have in common. */
    public static OidcTenantConfigBuilder tenant(String id, String issuer) {
        return OidcTenantConfig.authServerUrl(issuer)
                .tenantId(id)
                .token()
                .allowJwtIntrospection(false)
                .allowOpaqueTokenIntrospection(false)
                .forcedJwkRefreshInterval(BETWEEN_KEY_FETCHES)
                .end();
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        Optional<String> token = Tokens.bearer(request);
        return Uni.createFrom()
                .optional(
                        token.isPresent()
                                ? token.filter(SIGNED_TOKEN.asMatchPredicate()).flatMap(signed -> accessTokens)
                                : browsers.flatMap(signIn -> signIn.tenantFor(request)));
    }

    /** Whether the provider gave no verdict. */
    static boolean isAway(Throwable failure) {
        return (failure instanceof OIDCException || failure instanceof AuthenticationException)
                && Causes.of(failure).noneMatch(InvalidJwtException.class::isInstance)
                && Causes.of(failure).anyMatch(OidcProvider::isSilence);
    }

    private static boolean isSilence(Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        return cause instanceof IOException
                || cause instanceof TimeoutException
                || cause instanceof VertxException
                // The provider's refusals are JSON with an error. A gateway's in front of it are not.
                || (cause instanceof OIDCException && !message.contains("\"error\""))
                // Quarkus swaps a failed call to the token endpoint for its cause, and a closed connection has none.
                || (cause instanceof NullPointerException && message.contains("returned `null`"));
    }

    /** For the log. It never quotes a token, as jose4j's own message does. */
    static String reason(Throwable failure) {
        return Causes.of(failure)
                .filter(InvalidJwtException.class::isInstance)
                .findFirst()
                .map(cause -> reason((InvalidJwtException) cause))
                .orElseGet(() -> Causes.of(failure)
                        .map(Throwable::getMessage)
                        .filter(Objects::nonNull)
                        .reduce((outer, inner) -> inner)
                        .orElse("The token or the session is malformed or has ended."));
    }

    private static String reason(InvalidJwtException invalid) {
        if (invalid.hasErrorCode(ErrorCodes.AUDIENCE_MISSING) || invalid.hasErrorCode(ErrorCodes.AUDIENCE_INVALID)) {
            return "The token's audience (aud) does not include SPILLOVER_OIDC_AUDIENCE."
                    + " In Keycloak, give the client an audience mapper.";
        }
        return invalid.getErrorDetails().stream()
                .map(error -> switch (error.getErrorCode()) {
                    case ErrorCodes.SIGNATURE_INVALID, ErrorCodes.SIGNATURE_MISSING, ErrorCodes.MISCELLANEOUS ->
                        "The token is malformed, or not signed with a key of SPILLOVER_OIDC_ISSUER.";
                    default -> error.getErrorMessage();
                })
                .collect(joining(" "));
    }
}
