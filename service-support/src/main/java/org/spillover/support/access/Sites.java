package org.spillover.support.access;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spillover.support.problems.Refusal;
import org.spillover.support.settings.SharedSettings;

/**
 * Where a service may listen, and from where it may be called. On loopback with no login, anyone on the machine may
 * call, but no web page from elsewhere: a foreign {@code Host} gives away DNS rebinding, and a foreign {@code Origin}
 * a forged request.
 */
final class Sites {
    private static final int SHORTEST_TOKEN = 16;
    private static final Pattern LOOPBACK =
            Pattern.compile("::1|(localhost|127(\\.[0-9]{1,3}){3}|\\[::1])(:[0-9]{1,5})?", Pattern.CASE_INSENSITIVE);

    private final boolean needsLogin;

    /** @throws IllegalStateException if the service must not start on this address with these settings */
    Sites(String address, SharedSettings settings, Map<String, String> environment) {
        Optional<String> token = settings.token();
        // Settings are expanded, and one that names an unknown other reads as absent: no login would be needed.
        if (token.isEmpty() && environment.getOrDefault("SPILLOVER_TOKEN", "").contains("${")) {
            throw new IllegalStateException(
                    "SPILLOVER_TOKEN holds '${', which is read as the name of another setting. Choose a token without it.");
        }
        if (token.isPresent() && token.get().length() < SHORTEST_TOKEN) {
            throw new IllegalStateException("SPILLOVER_TOKEN needs at least " + SHORTEST_TOKEN + " characters.");
        }
        if (settings.oidc().issuer().isPresent() && settings.oidc().audience().isEmpty()) {
            throw new IllegalStateException("SPILLOVER_OIDC_ISSUER needs SPILLOVER_OIDC_AUDIENCE beside it.");
        }
        needsLogin = settings.needsLogin();
        if (!needsLogin && !LOOPBACK.matcher(address).matches()) {
            throw new IllegalStateException("Spillover does not listen on " + address
                    + " without authentication. Set SPILLOVER_TOKEN or SPILLOVER_OIDC_ISSUER.");
        }
    }

    void check(String host, @Nullable String origin) {
        if (!needsLogin && !LOOPBACK.matcher(host).matches()) {
            throw Refusal.forbidden("Without a token, this server answers only to localhost.");
        }
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw Refusal.forbidden("A page from another origin may not call this server.");
        }
    }
}
