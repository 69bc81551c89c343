package org.spillover.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jose4j.jwk.RsaJwkGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Access tokens and browsers' sessions, against a provider that plays each fault. */
@QuarkusTest
class SignInTest extends RunningService {
    private static final String GUARDED = "/q/metrics";

    private final CookieManager cookies = new CookieManager();
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .followRedirects(HttpClient.Redirect.ALWAYS)
            .build();

    @AfterEach
    void mendTheProvider() {
        around.identityProvider.away = false;
    }

    @Test
    void onlyALiveAccessTokenThatTheIssuerSignedForThisAudienceAdmits() throws Exception {
        IdentityProvider provider = around.identityProvider;
        Map<String, String> refused = Map.of(
                "expired", provider.token(claims -> claims.setExpirationTimeMinutesInTheFuture(-5)),
                "endless", provider.token(claims -> claims.unsetClaim("exp")),
                "another audience", provider.tokenFor("payroll"),
                "no audience", provider.token(claims -> claims.unsetClaim("aud")),
                "another issuer", provider.token(claims -> claims.setIssuer(provider.issuer() + "/other")),
                "another key",
                        provider.token(
                                claims -> {}, RsaJwkGenerator.generateJwk(2048).getPrivateKey()),
                "unsigned", provider.token(claims -> {}, null),
                "an ID token", provider.token(claims -> claims.setClaim("typ", "ID")),
                "malformed", "a.b.c");

        assertThat(statusWith(provider.token(claims -> claims.unsetClaim("iat"))))
                .isEqualTo(200);
        for (var token : refused.entrySet()) {
            assertThat(statusWith(token.getValue())).as(token.getKey()).isEqualTo(401);
        }
    }

    @Test
    void theCookieIsSmallHoweverLargeTheTokens() throws Exception {
        signIn();

        assertThat(cookies.getCookieStore().getCookies())
                .map(HttpCookie::getValue)
                .singleElement()
                .satisfies(secret -> assertThat(secret).hasSizeLessThan(100));
        assertThat(visit().join().statusCode()).isEqualTo(200);
    }

    @Test
    void requestsAtOnceRefreshASessionOnce() throws Exception {
        signInAndLetTheTokensExpire();
        int before = around.identityProvider.refreshes.get();

        List<CompletableFuture<HttpResponse<String>>> page =
                Stream.generate(this::visit).limit(8).toList();

        assertThat(page).map(answer -> answer.join().statusCode()).containsOnly(200);
        assertThat(around.identityProvider.refreshes).hasValue(before + 1);
    }

    @Test
    void aSessionOutlastsAnOutageOfTheProviderOrTheDatabase() throws Exception {
        signInAndLetTheTokensExpire();

        around.identityProvider.away = true;
        assertProblem(visit().join(), 503, "provider");
        around.identityProvider.away = false;
        assertThat(visit().join().statusCode()).isEqualTo(200);

        around.wayToDatabase.cut();
        assertProblem(visit().join(), 503, "database");
        around.wayToDatabase.mend();
        await().until(() -> visit().join().statusCode() == 200);
    }

    @Test
    void aSessionThatTheProviderEndedIsRefusedUntilTheNextSignIn() throws Exception {
        signInAndLetTheTokensExpire();
        around.identityProvider.endSessions();

        assertProblem(visit().join(), 401, "token");
        signIn();
        assertThat(visit().join().statusCode()).isEqualTo(200);
    }

    private void signIn() throws Exception {
        HttpResponse<String> page =
                browser.send(anonymous("/api/v1/access/sign-in").build(), BodyHandlers.ofString());
        assertThat(page.uri().getPath()).as(page.body()).isEqualTo("/");
    }

    private void signInAndLetTheTokensExpire() throws Exception {
        around.identityProvider.nextIsBrief.set(true);
        signIn();
        Instant expired = Instant.now().plusSeconds(IdentityProvider.BRIEF_SECONDS);
        await().until(() -> Instant.now().isAfter(expired));
    }

    private CompletableFuture<HttpResponse<String>> visit() {
        return browser.sendAsync(anonymous(GUARDED).build(), BodyHandlers.ofString());
    }

    private int statusWith(String token) throws Exception {
        return send(anonymous(GUARDED).header("Authorization", "Bearer " + token))
                .statusCode();
    }
}
