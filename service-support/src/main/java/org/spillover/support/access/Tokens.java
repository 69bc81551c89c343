package org.spillover.support.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spillover.support.settings.SharedSettings;

/** Recognises Spillover's own tokens: {@code SPILLOVER_TOKEN} and the named ones. Quarkus OIDC is asked next. */
@Singleton
final class Tokens implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";
    private static final Pattern NAMED = Pattern.compile(TokenHolders.PREFIX + Secrets.SHAPE);

    private final SharedSettings settings;
    private final TokenHolders holders;

    Tokens(SharedSettings settings, TokenHolders holders) {
        this.settings = settings;
        this.holders = holders;
    }

    static Optional<String> bearer(RoutingContext request) {
        return Optional.ofNullable(request.request().getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        Optional<String> token = bearer(request);
        if (token.filter(this::isServerToken).isPresent()) {
            return trusted(request, Person.SERVER_TOKEN);
        } else if (token.filter(NAMED.asMatchPredicate()).isPresent()) {
            return Uni.createFrom()
                    .completionStage(() -> request.vertx()
                            .executeBlocking(() -> holder(token.get()), false)
                            .toCompletionStage());
        }
        return settings.needsLogin() ? Uni.createFrom().nullItem() : trusted(request, Person.LOCAL);
    }

    private boolean isServerToken(String shown) {
        return settings.token()
                .filter(own -> MessageDigest.isEqual(shown.getBytes(UTF_8), own.getBytes(UTF_8)))
                .isPresent();
    }

    private static Uni<SecurityIdentity> trusted(RoutingContext request, Person admin) {
        return Uni.createFrom()
                .item(() ->
                        OnBehalf.in(request.request().headers()).orElse(admin).identity());
    }

    private SecurityIdentity holder(String token) {
        return holders.holderOf(token)
                .orElseThrow(() -> new AuthenticationFailedException("The named token is unknown or revoked."))
                .identity();
    }

    /** The guard words its own 401, and the way to sign in is OIDC's. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }
}
