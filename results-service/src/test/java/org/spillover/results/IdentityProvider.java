package org.spillover.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider at which everybody is signed in already. */
final class IdentityProvider extends StandIn {
    static final String AUDIENCE = "spillover";

    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);

    IdentityProvider() throws IOException, JoseException {
        key.setKeyId("only");
    }

    String issuer() {
        return url();
    }

    String tokenFor(String audience) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(issuer());
        claims.setAudience(audience);
        claims.setSubject("analyst");
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(10);
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setKey(key.getPrivateKey());
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    void handle(HttpExchange exchange) throws IOException {
        switch (exchange.getRequestURI().getPath()) {
            case "/authorize" -> {
                String query = exchange.getRequestURI().getQuery();
                String back = parameter(query, "redirect_uri") + "?code=granted&state=" + parameter(query, "state");
                exchange.getResponseHeaders().set("Location", back);
                exchange.sendResponseHeaders(302, -1);
            }
            case "/token" -> {
                parameter(new String(exchange.getRequestBody().readAllBytes(), UTF_8), "code_verifier");
                json(exchange, JsonObject.of("id_token", tokenFor(AUDIENCE), "access_token", "opaque"));
            }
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
