package org.spillover.support.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.support.problems.ProblemDetails;

class AccessTest {
    private static final String TOKEN = "a-token-for-this-test";
    private static final String STUDIES = "/api/v1/studies";

    @ParameterizedTest
    @CsvSource({
        "localhost:8080,,200",
        "127.0.0.1:8080,http://127.0.0.1:8080,200",
        "[::1]:8080,,200",
        "example.org,,403",
        "localhost.example.org:8080,,403",
        "127.0.0.1.example.org,,403",
        ",,403",
        "localhost:8080,http://example.org,403",
        "localhost:8080,http://localhost:3000,403",
        "localhost:8080,null,403"
    })
    void loopbackNeedsNoLoginButRefusesOtherSites(String host, String origin, int status) {
        assertThat(status(access("127.0.0.1", Map.of()), STUDIES, host, origin, null))
                .isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "localhost.example.org"})
    void anyOtherAddressRefusesToStartWithoutAuthentication(String address) {
        assertThatThrownBy(() -> access(address, Map.of())).hasMessageContaining("SPILLOVER_TOKEN");
    }

    @Test
    void refusesToStartWithAWeakTokenOrHalfOfOidc() {
        assertThatThrownBy(() -> access("0.0.0.0", Map.of("spillover.token", "secret")))
                .hasMessageContaining("16");
        assertThatThrownBy(() -> access("0.0.0.0", Map.of("spillover.oidc.issuer", "http://localhost")))
                .hasMessageContaining("SPILLOVER_OIDC_AUDIENCE");
    }

    @Test
    void aTokenThatExpandsToNothingDoesNotLeaveTheServiceOpen() {
        assertThatThrownBy(() ->
                        Access.of("127.0.0.1", name -> Optional.empty(), Map.of("SPILLOVER_TOKEN", TOKEN + "${b}")))
                .hasMessageContaining("another setting");
    }

    @Test
    void aTokenIsNeededForAllButHealth() {
        Access access = access("0.0.0.0", Map.of("spillover.token", TOKEN));
        assertThat(status(access, STUDIES, "example.org", "https://example.org", "Bearer " + TOKEN))
                .isEqualTo(200);
        assertThat(status(access, STUDIES, "example.org", "https://example.com", "Bearer " + TOKEN))
                .isEqualTo(403);
        assertThat(status(access, STUDIES, "example.org", null, "Bearer " + TOKEN + "x"))
                .isEqualTo(401);
        assertThat(status(access, STUDIES, "example.org", null, "Bearer ")).isEqualTo(401);
        assertThat(status(access, STUDIES, "localhost", null, null)).isEqualTo(401);
        assertThat(status(access, "/q/metrics", "example.org", null, null)).isEqualTo(401);
        assertThat(status(access, "/q/health/ready", "example.org", null, null)).isEqualTo(200);
    }

    @Test
    void acceptsOnlyLiveTokensThatTheIssuerSignedForThisAudience() throws Exception {
        RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
        HttpServer provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String issuer = "http://localhost:" + provider.getAddress().getPort();
        provider.createContext("/", exchange -> {
            byte[] body = (exchange.getRequestURI().getPath().equals("/keys")
                            ? new JsonWebKeySet(key).toJson()
                            : "{\"jwks_uri\": \"" + issuer + "/keys\"}")
                    .getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        provider.start();
        try {
            Access access =
                    access("0.0.0.0", Map.of("spillover.oidc.issuer", issuer, "spillover.oidc.audience", "spillover"));
            assertThat(access.accepts(jwt(key, issuer, "spillover", 5))).isTrue();
            assertThat(access.accepts(jwt(key, issuer, "spillover", -5))).isFalse();
            assertThat(access.accepts(jwt(key, issuer, "another", 5))).isFalse();
            assertThat(access.accepts(jwt(key, issuer + "/other", "spillover", 5)))
                    .isFalse();
            assertThat(access.accepts(jwt(RsaJwkGenerator.generateJwk(2048), issuer, "spillover", 5)))
                    .isFalse();
            assertThat(access.accepts(jwt(null, issuer, "spillover", 5))).isFalse();
            assertThat(access.accepts("not a token")).isFalse();
        } finally {
            provider.stop(0);
        }
    }

    /** Unsigned if there is no key. */
    private static String jwt(RsaJsonWebKey key, String issuer, String audience, int minutes) throws Exception {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(issuer);
        claims.setAudience(audience);
        claims.setExpirationTimeMinutesInTheFuture((float) minutes);
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setAlgorithmConstraints(AlgorithmConstraints.NO_CONSTRAINTS);
        signature.setAlgorithmHeaderValue(key == null ? "none" : "RS256");
        signature.setKey(key == null ? null : key.getPrivateKey());
        return signature.getCompactSerialization();
    }

    private static Access access(String address, Map<String, String> settings) {
        return Access.of(address, name -> Optional.ofNullable(settings.get(name)));
    }

    private static int status(Access access, String path, String host, String origin, String authorization) {
        Map<String, String> headers = new HashMap<>();
        headers.put("Host", host);
        headers.put("Origin", origin);
        headers.put("Authorization", authorization);
        return access.check(path, headers::get).map(ProblemDetails::status).orElse(200);
    }
}
