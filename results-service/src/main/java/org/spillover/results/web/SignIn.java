package org.spillover.results.web;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.spillover.events.Access;

/**
 * A browser's way in under OIDC: the authorization code flow with PKCE, after which an encrypted cookie holds the
 * session. Replicas share nothing but the key to that cookie.
 */
@Singleton
final class SignIn implements TenantConfigResolver {
    static final String DESCRIPTION = "/api/v1/access";
    static final String PATH = DESCRIPTION + "/sign-in";

    private static final Duration WORKING_DAY = Duration.ofHours(8);

    private final Access access;
    private final Optional<OidcTenantConfig> provider;

    SignIn(Access access, Config config) {
        this.access = access;
        this.provider =
                config.getOptionalValue("spillover.oidc.issuer", String.class).map(issuer -> provider(issuer, config));
    }

    private static OidcTenantConfig provider(String issuer, Config config) {
        String client = config.getOptionalValue("spillover.oidc.client.id", String.class)
                .orElseGet(() -> config.getValue("spillover.oidc.audience", String.class));
        OidcTenantConfigBuilder tenant = OidcTenantConfig.authServerUrl(issuer)
                .tenantId("spillover")
                .clientId(client)
                .applicationType(ApplicationType.WEB_APP);
        config.getOptionalValue("spillover.oidc.client.secret", String.class).ifPresent(tenant::credentials);
        var authentication = tenant.authentication().pkceRequired().sessionAgeExtension(WORKING_DAY);
        var cookie = tenant.tokenStateManager();
        config.getOptionalValue("spillover.token", String.class).ifPresent(shared -> {
            authentication.stateSecret(shared);
            cookie.encryptionSecret(shared);
        });
        authentication.end();
        cookie.end();
        return tenant.token().refreshExpired().end().build();
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().optional(provider);
    }

    void describe(RoutingContext request) {
        request.json(
                provider.isPresent()
                        ? Map.of("mode", "oidc", "sign_in", PATH)
                        : Map.of("mode", access.needsLogin() ? "token" : "none"));
    }

    /** Quarkus lets a request come this far only once the provider has vouched for it. */
    void complete(RoutingContext request) {
        request.redirect("/");
    }

    Future<Boolean> hasSession(RoutingContext request) {
        if (provider.isEmpty() || request.request().cookieCount() == 0) {
            return Future.succeededFuture(false);
        }
        // An expired session must be answered with 401: a script cannot follow a redirect to the provider.
        request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        return Future.fromCompletionStage(
                        QuarkusHttpUser.getSecurityIdentity(request, null).subscribeAsCompletionStage(),
                        request.vertx().getOrCreateContext())
                .map(identity -> identity != null && !identity.isAnonymous())
                .otherwise(false);
    }
}
