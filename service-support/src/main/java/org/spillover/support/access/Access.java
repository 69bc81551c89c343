package org.spillover.support.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spillover.support.problems.ProblemDetails;

/**
 * Who may call a service. On loopback with no token, anyone on the machine may, but no web page from elsewhere: a
 * foreign {@code Host} gives away DNS rebinding, and a foreign {@code Origin} a forged request. On any other address a
 * caller shows the API token or a token from the OIDC issuer.
 */
public final class Access {
    private static final int SHORTEST_TOKEN = 16;
    private static final String BEARER = "bearer ";
    private static final Pattern LOOPBACK =
            Pattern.compile("::1|(localhost|127(\\.[0-9]{1,3}){3}|\\[::1])(:[0-9]{1,5})?", Pattern.CASE_INSENSITIVE);

    private final Optional<String> token;
    private final Optional<OidcIssuer> issuer;

    private Access(Optional<String> token, Optional<OidcIssuer> issuer) {
        this.token = token;
        this.issuer = issuer;
    }

    /**
     * @param address where the service listens
     * @param settings gives {@code spillover.token}, {@code spillover.oidc.issuer} and {@code spillover.oidc.audience}
     * @throws IllegalStateException if the service must not start with these settings
     */
    public static Access of(String address, Function<String, Optional<String>> settings) {
        return of(address, settings, System.getenv());
    }

    static Access of(String address, Function<String, Optional<String>> settings, Map<String, String> environment) {
        Optional<String> token = settings.apply("spillover.token").map(String::strip);
        // Settings are expanded, and one that names an unknown other reads as absent: no login would be needed.
        if (token.isEmpty() && environment.getOrDefault("SPILLOVER_TOKEN", "").contains("${")) {
            throw new IllegalStateException(
                    "SPILLOVER_TOKEN holds '${', which is read as the name of another setting. Choose a token without it.");
        }
        if (token.isPresent() && token.get().length() < SHORTEST_TOKEN) {
            throw new IllegalStateException("SPILLOVER_TOKEN needs at least " + SHORTEST_TOKEN + " characters.");
        }
        Optional<OidcIssuer> issuer = settings.apply("spillover.oidc.issuer")
                .map(url -> new OidcIssuer(
                        url,
                        settings.apply("spillover.oidc.audience")
                                .orElseThrow(() -> new IllegalStateException(
                                        "SPILLOVER_OIDC_ISSUER needs SPILLOVER_OIDC_AUDIENCE beside it."))));
        Access access = new Access(token, issuer);
        if (!access.needsLogin() && !LOOPBACK.matcher(address).matches()) {
            throw new IllegalStateException("Spillover does not listen on " + address
                    + " without authentication. Set SPILLOVER_TOKEN or SPILLOVER_OIDC_ISSUER.");
        }
        return access;
    }

    public boolean needsLogin() {
        return token.isPresent() || issuer.isPresent();
    }

    /** Whether a check may block, as it does while it fetches the issuer's keys. */
    public boolean mayBlock() {
        return issuer.isPresent();
    }

    /**
     * The whole rule. Health checks need no credential.
     *
     * @param path normalised, so that {@code /q/health/../metrics} is not taken for a health check
     * @param headers a request's headers by name; under HTTP/2, {@code Host} is its authority
     */
    public Optional<ProblemDetails> check(String path, Function<String, @Nullable String> headers) {
        Optional<ProblemDetails> foreign = checkSite(headers);
        if (foreign.isPresent() || !needsLogin() || path.equals("/q/health") || path.startsWith("/q/health/")) {
            return foreign;
        }
        return credential(headers).filter(this::accepts).isPresent()
                ? Optional.empty()
                : Optional.of(ProblemDetails.of(
                        401, "This server needs a valid token, sent as 'Authorization: Bearer TOKEN'."));
    }

    /** The rule for what needs no credential, such as the page on which one signs in. */
    public Optional<ProblemDetails> checkSite(Function<String, @Nullable String> headers) {
        String host = Optional.ofNullable(headers.apply("Host")).orElse("");
        if (!needsLogin() && !LOOPBACK.matcher(host).matches()) {
            return Optional.of(ProblemDetails.of(403, "Without a token, this server answers only to localhost."));
        }
        String origin = headers.apply("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            return Optional.of(ProblemDetails.of(403, "A page from another origin may not call this server."));
        }
        return Optional.empty();
    }

    /** Whether this is the API token, or a valid token from the OIDC issuer. */
    public boolean accepts(String credential) {
        return token.filter(own -> MessageDigest.isEqual(credential.getBytes(UTF_8), own.getBytes(UTF_8)))
                        .isPresent()
                || issuer.filter(oidc -> oidc.issued(credential)).isPresent();
    }

    private static Optional<String> credential(Function<String, @Nullable String> headers) {
        return Optional.ofNullable(headers.apply("Authorization"))
                .filter(header -> header.toLowerCase(Locale.ROOT).startsWith(BEARER))
                .map(header -> header.substring(BEARER.length()).strip());
    }
}
