package org.spillover.support.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.common.runtime.OidcCommonUtils;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.core.json.pointer.JsonPointer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.support.problems.Refusal;
import org.spillover.support.settings.SharedSettings;

/** Reads a person's name and role from the tokens of a login that Quarkus OIDC has verified. */
final class OidcPeople {
    private static final List<String> USUAL_NAME_CLAIMS = List.of("preferred_username", "upn", "sub");

    private final SharedSettings.Oidc settings;

    OidcPeople(SharedSettings.Oidc settings) {
        this.settings = settings;
    }

    /** A browser's session holds both tokens, and providers differ in which of them has the roles. */
    Person personIn(SecurityIdentity identity) {
        TokenCredential idToken = identity.getCredential(IdTokenCredential.class);
        List<JsonObject> tokens = Stream.of(idToken, identity.getCredential(AccessTokenCredential.class))
                .filter(token -> token != null && token.getToken() != null)
                .map(token -> OidcCommonUtils.decodeJwtContent(token.getToken()))
                .filter(Objects::nonNull)
                .toList();
        if (idToken == null && tokens.stream().anyMatch(OidcPeople::isIdToken)) {
            throw new AuthenticationFailedException("The token is an ID token. Send the access token.");
        }
        return personIn(tokens);
    }

    Person personIn(List<JsonObject> tokens) {
        String name = Stream.concat(settings.nameClaim().stream(), otherNameClaims())
                .flatMap(claim -> values(tokens, claim))
                .findFirst()
                .orElse("(unnamed)");
        return new Person(
                name,
                settings.roles().claim().map(claim -> role(tokens, claim, name)).orElse(Role.ADMIN));
    }

    /** Where the operator has chosen the claim, no claim that users may be able to edit stands in for it. */
    private Stream<String> otherNameClaims() {
        return settings.nameClaim().isPresent() ? Stream.of("sub") : USUAL_NAME_CLAIMS.stream();
    }

    private Role role(List<JsonObject> tokens, String claim, String name) {
        List<String> held = values(tokens, claim).toList();
        return Stream.of(Role.ADMIN, Role.ANALYST, Role.VIEWER)
                .filter(role -> valuesThatGive(role).stream().anyMatch(held::contains))
                .findFirst()
                .orElseThrow(() -> Refusal.forbidden(name + " has no role in Spillover: the claim '" + claim
                        + "' holds none of its roles. Ask whoever manages sign-in to give you one."));
    }

    private List<String> valuesThatGive(Role role) {
        Optional<List<String>> chosen = switch (role) {
            case VIEWER -> settings.roles().viewer();
            case ANALYST -> settings.roles().analyst();
            case ADMIN -> settings.roles().admin();
        };
        return chosen.orElse(List.of(role.word()));
    }

    /** @param claim a claim's whole name, which may be a URL, or a path such as {@code realm_access.roles} */
    private static Stream<String> values(List<JsonObject> tokens, String claim) {
        JsonPointer path = JsonPointer.create().append(Arrays.asList(claim.split(claim.contains("/") ? "/" : "\\.")));
        return tokens.stream()
                .map(token -> token.containsKey(claim) ? token.getValue(claim) : path.queryJson(token))
                .flatMap(value -> value instanceof JsonArray many ? many.stream() : Stream.ofNullable(value))
                .map(String::valueOf);
    }

    /**
     * An ID token has the client as its audience, so it passes every check that an access token does. Keycloak and
     * Cognito say which kind a token is; elsewhere, these claims belong to an ID token alone.
     */
    static boolean isIdToken(JsonObject claims) {
        return Optional.ofNullable(claims.getValue("typ", claims.getValue("token_use")))
                .map(kind -> kind.toString().equalsIgnoreCase("id"))
                .orElseGet(() -> Stream.of("at_hash", "c_hash", "nonce").anyMatch(claims::containsKey));
    }
}
