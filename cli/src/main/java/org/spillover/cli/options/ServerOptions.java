package org.spillover.cli.options;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.command.Surroundings;
import org.spillover.cli.remote.Server;
import org.spillover.core.input.Place;
import picocli.CommandLine.Option;

/** Which running Spillover is meant. */
public final class ServerOptions {
    public static final int DEFAULT_PORT = 8080;
    public static final String TOKEN_VARIABLE = "SPILLOVER_TOKEN";
    private static final String DEFAULT_URL = "http://127.0.0.1:" + DEFAULT_PORT;

    @Option(names = "--url", paramLabel = "URL", description = "If absent, SPILLOVER_URL or " + DEFAULT_URL + ".")
    @Nullable
    String url;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "An API token or an OIDC access token. Prefer SPILLOVER_TOKEN, which other users cannot see.")
    @Nullable
    String token;

    public boolean hasUrl() {
        return url != null;
    }

    public Server connect(Surroundings surroundings) {
        String given = Optional.ofNullable(url)
                .or(() -> surroundings.variable("SPILLOVER_URL"))
                .orElse(DEFAULT_URL);
        Optional<String> secret =
                token == null ? tokenIn(surroundings) : Optional.of(checked(token, Place.of("--token")));
        return new Server(address(given.strip()), secret.orElse(null), surroundings.console()::say);
    }

    public static Optional<String> tokenIn(Surroundings surroundings) {
        return surroundings.variable(TOKEN_VARIABLE).map(text -> checked(text, Place.of(TOKEN_VARIABLE)));
    }

    private static String checked(String token, Place place) {
        if (!token.strip().matches("\\p{Print}+")) {
            throw place.error("A token is one line of ASCII text.");
        }
        return token.strip();
    }

    private URI address(String text) {
        Place place = Place.of(url == null ? "SPILLOVER_URL" : "--url");
        String cause = "'" + text + "' is not an address such as " + DEFAULT_URL + ".";
        try {
            URI address = new URI(text);
            if (!text.matches("(?i)https?://[^?#@]+") || address.getHost() == null || address.getPort() > 65_535) {
                throw place.error(cause);
            }
            return address;
        } catch (URISyntaxException e) {
            throw place.error(cause);
        }
    }
}
