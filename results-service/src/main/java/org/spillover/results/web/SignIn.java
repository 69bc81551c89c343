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
import org.spillover.support.access.Access;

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
    private final Optional<OidcTenantConfig> providerBehindTls;

    SignIn(Access access, Config config) {
        this.access = access;
        Optional<String> issuer = config.getOptionalValue("spillover.oidc.issuer", String.class);
        this.provider = issuer.map(url -> provider(url, config, false));
        this.providerBehindTls = issuer.map(url -> provider(url, config, true));
    }

    private static OidcTenantConfig provider(String issuer, Config config, boolean behindTls) {
        String client = config.getOptionalValue("spillover.oidc.client.id", String.class)
                .orElseGet(() -> config.getValue("spillover.oidc.audience", String.class));
        OidcTenantConfigBuilder tenant = OidcTenantConfig.authServerUrl(issuer)
                .tenantId(behindTls ? "spillover-tls" : "spillover")
                .clientId(client)
                .applicationType(ApplicationType.WEB_APP);
        config.getOptionalValue("spillover.oidc.client.secret", String.class).ifPresent(tenant::credentials);
        var authentication = tenant.authentication()
                .pkceRequired()
                .forceRedirectHttpsScheme(behindTls)
                .cookieForceSecure(behindTls)
                .sessionAgeExtension(WORKING_DAY);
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
        // Only this header of a proxy's is heeded. Host stays as the browser sent it, since Origin must match it.
        boolean behindTls = "https".equals(request.request().getHeader("X-Forwarded-Proto"));
        return Uni.createFrom().optional(behindTls ? providerBehindTls : provider);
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
