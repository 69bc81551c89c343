package org.spillover.results.web;

import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TokenStateManager;
import io.quarkus.oidc.common.runtime.OidcCommonUtils;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.AuthenticationFailedException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.spillover.results.database.Database;
import org.spillover.support.access.Secrets;
import org.spillover.support.problems.Refusal;

/**
 * Keeps a browser's tokens in the database, encrypted, and only a short secret in its cookie. The tokens themselves
 * would overflow a proxy's buffer for headers. And a provider that rotates refresh tokens ends the session if one is
 * used twice, so of all the requests of a page, on all replicas, one at a time may refresh; the rest wait for it.
 * Quarkus's own database store takes no such turns.
 */
@Singleton
@Alternative
@Priority(1)
final class Sessions implements TokenStateManager {
    /** Quarkus refreshes a token with this little time left, if it is given the refresh token. */
    static final Duration REFRESHED_WITHIN = Duration.ofSeconds(5);

    private static final Duration DUE_WITHIN = Duration.ofSeconds(2);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
    private static final String REFRESHING = Sessions.class.getName();

    private final SessionRows rows;

    Sessions(SessionRows rows) {
        this.rows = rows;
    }

    @Override
    public Uni<String> createTokenState(
            RoutingContext request,
            OidcTenantConfig tenant,
            AuthorizationCodeTokens tokens,
            OidcRequestContext<String> blocking) {
        String secret = Objects.requireNonNullElseGet(request.remove(REFRESHING), Secrets::random);
        // Quarkus has encrypted each token.
        long expiry = OidcCommonUtils.decodeJwtContent(OidcUtils.decryptToken(tokens.getIdToken(), request, tenant))
                .getLong("exp");
        JsonObject stored = JsonObject.of(
                "id", tokens.getIdToken(),
                "access", tokens.getAccessToken(),
                "refresh", tokens.getRefreshToken(),
                "expiry", expiry);
        return blocking.runBlocking(() -> {
            rows.store(secret, stored.encode(), Instant.ofEpochSecond(expiry).plus(SignIn.WORKING_DAY));
            return secret;
        });
    }

    @Override
    public Uni<AuthorizationCodeTokens> getTokens(
            RoutingContext request,
            OidcTenantConfig tenant,
            String secret,
            OidcRequestContext<AuthorizationCodeTokens> blocking) {
        return blocking.runBlocking(() -> look(request, secret))
                .onFailure(RefreshUnderWay.class)
                .retry()
                .withBackOff(BETWEEN_LOOKS, BETWEEN_LOOKS)
                .expireIn(LONGEST_WAIT.toMillis())
                .onFailure(failure -> !(failure instanceof AuthenticationFailedException))
                .transform(trouble -> {
                    // Quarkus would take the cookie away, though nothing is wrong with the session.
                    request.remove(OidcUtils.SESSION_COOKIE_NAME);
                    return trouble instanceof Database.Failure
                            ? Refusal.busy("The database is away. Try again shortly.")
                            : Refusal.busy("The sign-in provider is slow to answer. Try again shortly.");
                });
    }

    /** Only the request whose turn it is gets the refresh token. */
    private AuthorizationCodeTokens look(RoutingContext request, String secret) {
        String row =
                rows.tokensOf(secret).orElseThrow(() -> new AuthenticationFailedException("The session has ended."));
        JsonObject stored = new JsonObject(row);
        boolean due = Instant.ofEpochSecond(stored.getLong("expiry"))
                .isBefore(Instant.now().plus(DUE_WITHIN));
        if (due) {
            if (!rows.takeTurn(secret, row)) {
                throw new RefreshUnderWay();
            }
            request.put(REFRESHING, secret);
            request.addHeadersEndHandler(answered -> giveUpTurn(request));
        }
        return new AuthorizationCodeTokens(
                stored.getString("id"), stored.getString("access"), due ? stored.getString("refresh") : null);
    }

    /** Storing new tokens ends a turn, so one that is still held has come to nothing. */
    private void giveUpTurn(RoutingContext request) {
        String secret = request.remove(REFRESHING);
        if (secret != null) {
            request.vertx().executeBlocking(() -> rows.giveUpTurn(secret), false);
        }
    }

    /** Quarkus calls this before each refresh, when other requests still need the row. Rows expire instead. */
    @Override
    public Uni<Void> deleteTokens(
            RoutingContext request, OidcTenantConfig tenant, String secret, OidcRequestContext<Void> blocking) {
        return Uni.createFrom().voidItem();
    }

    private static final class RefreshUnderWay extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
