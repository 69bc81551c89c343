package org.spillover.support.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** The {@code SPILLOVER_*} variables that all three services take. docs/operations/deployment.md lists them. */
@ConfigMapping(prefix = "spillover")
public interface SharedSettings {

    @WithName("token")
    Optional<String> tokenAsGiven();

    /** An admin's token, and the one with which the services call each other. A secret's file may end in a newline. */
    default Optional<String> token() {
        return tokenAsGiven().map(String::strip);
    }

    @WithName("scenario.url")
    @WithDefault("http://127.0.0.1:8081")
    URI scenarioUrl();

    Oidc oidc();

    default boolean needsLogin() {
        return token().isPresent() || oidc().issuer().isPresent();
    }

    interface Oidc {
        Optional<String> issuer();

        Optional<String> audience();

        @WithName("client.id")
        Optional<String> clientId();

        @WithName("client.secret")
        Optional<String> clientSecret();

        @WithName("name.claim")
        Optional<String> nameClaim();

        Roles roles();
    }

    /** The claim that lists a person's roles or groups, and which of its values give each role, if not its name. */
    interface Roles {
        Optional<String> claim();

        Optional<List<String>> viewer();

        Optional<List<String>> analyst();

        Optional<List<String>> admin();
    }
}
