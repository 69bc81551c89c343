package org.spillover.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.security.Key;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider at which everybody is signed in already. It rotates refresh tokens. */
final class IdentityProvider extends StandIn {
    static final String AUDIENCE = "spillover";
    static final int BRIEF_SECONDS = 3;

    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);

    private final Set<String> unusedRefreshTokens = ConcurrentHashMap.newKeySet();

    final AtomicInteger refreshes = new AtomicInteger();
    final AtomicBoolean nextIsBrief = new AtomicBoolean();
    volatile boolean away;

    IdentityProvider() throws IOException, JoseException {
        key.setKeyId("only");
    }

    String issuer() {
        return url();
    }

    String tokenFor(String audience) {
        return token(claims -> claims.setAudience(audience));
    }

    String token(Consumer<JwtClaims> change) {
        return token(change, key.getPrivateKey());
    }

    /** Unsigned if there is no key. */
    String token(Consumer<JwtClaims> change, Key signer) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(issuer());
        claims.setAudience(AUDIENCE);
        claims.setSubject("analyst");
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(10);
        change.accept(claims);
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setKey(signer);
        signature.setAlgorithmConstraints(AlgorithmConstraints.NO_CONSTRAINTS);
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setAlgorithmHeaderValue(
                signer == null ? AlgorithmIdentifiers.NONE : AlgorithmIdentifiers.RSA_USING_SHA256);
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    void handle(HttpExchange exchange) throws IOException {
        if (away) {
            return;
        }
        switch (exchange.getRequestURI().getPath()) {
            case "/authorize" -> {
                String query = exchange.getRequestURI().getQuery();
                String back = parameter(query, "redirect_uri") + "?code=granted&state=" + parameter(query, "state");
                exchange.getResponseHeaders().set("Location", back);
                exchange.sendResponseHeaders(302, -1);
            }
            case "/token" ->
                grant(exchange, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            case "/keys" -> json(exchange, new JsonObject(new JsonWebKeySet(key).toJson()));
            default ->
                json(
                        exchange,
                        new JsonObject()
                                .put("issuer", issuer())
                                .put("authorization_endpoint", url() + "/authorize")
                                .put("token_endpoint", url() + "/token")
                                .put("jwks_uri", url() + "/keys"));
        }
    }

    void endSessions() {
        unusedRefreshTokens.clear();
    }

    private void grant(HttpExchange exchange, String form) throws IOException {
        boolean refresh = parameter(form, "grant_type").equals("refresh_token");
        if (!refresh) {
            parameter(form, "code_verifier");
        } else if (unusedRefreshTokens.remove(parameter(form, "refresh_token"))) {
            refreshes.incrementAndGet();
        } else {
            reply(exchange, 400, "application/json", "{\"error\": \"invalid_grant\"}");
            return;
        }
        String next = UUID.randomUUID().toString();
        unusedRefreshTokens.add(next);
        String idToken = token(claims -> {
            claims.setClaim("groups", "many ".repeat(1_000));
            if (nextIsBrief.getAndSet(false)) {
                claims.setExpirationTimeMinutesInTheFuture(BRIEF_SECONDS / 60f);
            }
        });
        json(exchange, JsonObject.of("id_token", idToken, "access_token", "opaque", "refresh_token", next));
    }

    private static void json(HttpExchange exchange, JsonObject body) throws IOException {
        reply(exchange, 200, "application/json", body.encode());
    }

    private static String parameter(String query, String name) {
        return Arrays.stream(query.split("&"))
                .filter(pair -> pair.startsWith(name + "="))
                .findFirst()
                .orElseThrow()
                .substring(name.length() + 1);
    }
}
