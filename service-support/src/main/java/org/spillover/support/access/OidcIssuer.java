package org.spillover.support.access;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import org.jose4j.http.Response;
import org.jose4j.http.SimpleResponse;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;

/** Verifies the signed tokens of an OpenID Connect provider. Its keys are fetched at first need, and again as they rotate. */
final class OidcIssuer {
    private static final System.Logger LOG = System.getLogger(OidcIssuer.class.getName());
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int CLOCK_SKEW_SECONDS = 30;

    private final HttpClient http =
            HttpClient.newBuilder().connectTimeout(TIMEOUT).build();
    private final JwtConsumer verifier;

    OidcIssuer(String issuer, String audience) {
        HttpsJwks keys = new HttpsJwks(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration");
        keys.setSimpleHttpGet(this::discoverKeys);
        // An unknown key prompts a fetch, but a stream of made-up keys must not flood the provider.
        keys.setRefreshReprieveThreshold(TIMEOUT.toMillis());
        keys.setRetainCacheOnErrorDuration(Duration.ofMinutes(1).toSeconds());
        verifier = new JwtConsumerBuilder()
                .setVerificationKeyResolver(new HttpsJwksVerificationKeyResolver(keys))
                .setExpectedIssuer(issuer)
                .setExpectedAudience(audience)
                .setRequireExpirationTime()
                .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                .build();
    }

    boolean issued(String token) {
        try {
            verifier.process(token);
            return true;
        } catch (InvalidJwtException e) {
            return false;
        }
    }

    private SimpleResponse discoverKeys(String configuration) throws IOException {
        try {
            String keys = new ObjectMapper()
                    .readTree(get(configuration))
                    .path("jwks_uri")
                    .asText();
            return new Response(200, "OK", Map.of(), get(keys));
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.WARNING, "The OIDC issuer's keys cannot be found from " + configuration + ": " + e);
            throw new IOException(e);
        }
    }

    private String get(String url) throws IOException {
        try {
            return http.send(
                            HttpRequest.newBuilder(URI.create(url))
                                    .timeout(TIMEOUT)
                                    .build(),
                            BodyHandlers.ofString())
                    .body();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}
