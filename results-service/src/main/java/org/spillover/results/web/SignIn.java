package org.spillover.results.web;

import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.spillover.support.access.Guard;
import org.spillover.support.access.OidcProvider;
import org.spillover.support.settings.SharedSettings;

/** A browser's way in under OIDC: the authorization code flow with PKCE, after which a cookie names its session. */
@Singleton
final class SignIn implements OidcProvider.Browsers {
    static final Duration WORKING_DAY = Duration.ofHours(8);

    private final SharedSettings settings;
    private final Optional<OidcTenantConfig> tenant;
    private final Optional<OidcTenantConfig> tenantBehindTls;

    SignIn(SharedSettings settings) {
        this.settings = settings;
        this.tenant = settings.oidc().issuer().map(issuer -> tenant(issuer, settings, false));
        this.tenantBehindTls = settings.oidc().issuer().map(issuer -> tenant(issuer, settings, true));
    }

    private static OidcTenantConfig tenant(String issuer, SharedSettings settings, boolean behindTls) {
        SharedSettings.Oidc oidc = settings.oidc();
        OidcTenantConfigBuilder tenant = OidcProvider.tenant(behindTls ? "spillover-tls" : "spillover", issuer)
                .clientId(oidc.clientId().or(oidc::audience).orElse(""))
                .applicationType(ApplicationType.WEB_APP);
        oidc.clientSecret().ifPresent(tenant::credentials);
        var authentication = tenant.authentication()
                .pkceRequired()
                .removeRedirectParameters(false)
                .forceRedirectHttpsScheme(behindTls)
                .cookieForceSecure(behindTls)
                .sessionAgeExtension(WORKING_DAY);
        var session = tenant.tokenStateManager();
        // Every replica must be able to decrypt what another has encrypted.
        settings.token().ifPresent(shared -> {
            authentication.stateSecret(shared);
            session.encryptionSecret(shared);
        });
        authentication.end();
        session.end();
        return tenant.token()
                .refreshExpired()
                .refreshTokenTimeSkew(Sessions.REFRESHED_WITHIN)
                .end()
                .build();
    }

    @Override
    public Optional<OidcTenantConfig> tenantFor(RoutingContext request) {
        // Only this header of a proxy's is heeded. Host stays as the browser sent it, since Origin must match it.
        return "https".equals(request.request().getHeader("X-Forwarded-Proto")) ? tenantBehindTls : tenant;
    }

    void describe(RoutingContext request) {
        request.json(
                tenant.isPresent()
                        ? Map.of("mode", "oidc", "sign_in", Guard.SIGN_IN)
                        : Map.of("mode", settings.needsLogin() ? "token" : "none"));
    }

    /** The guard lets a request come this far only once the provider has vouched for it. */
    void complete(RoutingContext request) {
        request.redirect("/");
    }
}
