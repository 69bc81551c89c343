package org.spillover.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What stands around the results: access, the dashboard, the scenario service's routes, and the operators' routes. */
@QuarkusTest
class OriginTest extends RunningService {

    @Test
    void whateverHoldsDataNeedsALogin() throws Exception {
        Example example = completed(Example.of(""));
        for (String path : List.of(
                example.path(""),
                example.path("/totals"),
                example.path("/live"),
                "/api/v1/studies",
                "/api/v1/models/x",
                "/q/metrics",
                "/q/openapi",
                "/api/v1/access/../studies",
                "/%61pi/v1/studies")) {
            assertProblem(send(anonymous(path)), 401, "token");
            assertProblem(send(anonymous(path).header("Authorization", "Bearer not-the-token-at-all")), 401, "token");
        }
        assertThat(send(anonymous("/q/health/ready")).statusCode()).isEqualTo(200);
    }

    @Test
    void aPageFromElsewhereIsRefusedEvenWithTheToken() throws Exception {
        for (String path : List.of("/", "/api/v1/access", "/api/v1/studies")) {
            assertProblem(send(request(path).header("Origin", "https://elsewhere.example")), 403, "origin");
        }
    }

    @Test
    void theScenarioServiceIsToldWhoCallsAndNoCallerCanSayOtherwise() throws Exception {
        Map.of(Surroundings.TOKEN, "admin %28server+token%29", tokenFor(IdentityProvider.AUDIENCE), "admin analyst")
                .forEach((token, caller) -> assertThat(forwardedHeaders(token))
                        .containsEntry("Spillover-on-behalf-of", List.of(caller))
                        .containsEntry("Authorization", List.of("Bearer " + Surroundings.TOKEN)));
    }

    private String tokenFor(String audience) {
        return around.identityProvider.tokenFor(audience);
    }

    private Map<String, Object> forwardedHeaders(String token) {
        HttpResponse<String> answer = assertDoesNotThrow(() -> send(anonymous("/api/v1/studies")
                .header("Authorization", "Bearer " + token)
                .header("Spillover-On-Behalf-Of", "admin somebody")
                .POST(BodyPublishers.noBody())));
        return new JsonObject(answer.body()).getJsonObject("headers").getMap();
    }

    @Test
    void aBrowserSignsInAtTheProviderAndItsCookieAdmitsIt() throws Exception {
        Example example = completed(Example.of(""));
        HttpClient browser = HttpClient.newBuilder()
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.ALWAYS)
                .build();
        String signIn = new JsonObject(send(anonymous("/api/v1/access")).body()).getString("sign_in");

        HttpResponse<String> page = browser.send(anonymous(signIn).build(), BodyHandlers.ofString());

        assertThat(page.uri().getPath()).as(page.body()).isEqualTo("/");
        assertThat(browser.send(anonymous(example.path("/totals")).build(), BodyHandlers.ofString())
                        .body())
                .contains("prevention");
        assertThat(browser.send(
                                anonymous("/api/v1/studies")
                                        .POST(BodyPublishers.ofString("name: x"))
                                        .build(),
                                BodyHandlers.ofString())
                        .body())
                .contains("\"bytes\":7", Surroundings.TOKEN);
        assertProblem(
                send(anonymous(example.path("/totals")).header("Cookie", "q_session_spillover=stale")), 401, "token");
    }

    @Test
    void behindAProxyThatEndsTlsTheBrowserComesBackToHttps() throws Exception {
        HttpResponse<String> toProvider = send(anonymous("/api/v1/access/sign-in")
                .header("X-Forwarded-Proto", "https")
                .header("Origin", "https://" + origin.getAuthority()));

        assertThat(URI.create(header(toProvider, "Location")).getQuery())
                .contains("redirect_uri=https://" + origin.getAuthority() + "/api/v1/access/sign-in");
        assertThat(header(toProvider, "Set-Cookie")).containsIgnoringCase("secure");
    }

    @Test
    void everyViewOfTheDashboardIsItsOnePageUnderThePolicy() throws Exception {
        String page = send(anonymous("/index.html")).body();
        assertThat(page).contains("<script");

        for (String path : List.of("/", "/new", "/studies/123?horizon=5", "/models/payer-spillover")) {
            HttpResponse<String> view = send(anonymous(path));
            assertThat(view.body()).as(path).isEqualTo(page);
            assertThat(header(view, "Content-Security-Policy"))
                    .contains("default-src 'none'", "frame-ancestors 'none'");
            assertThat(header(view, "Cache-Control")).isEqualTo("no-cache");
        }
        assertThat(header(
                        send(anonymous("/assets/dashboard.js").header("Accept-Encoding", "gzip")), "Content-Encoding"))
                .isEqualTo("gzip");
        HttpResponse<String> unknown = send(anonymous("/no/such/view"));
        assertThat(unknown.statusCode()).isEqualTo(404);
        assertThat(unknown.body()).isEqualTo(page);
        assertThat(send(anonymous("/assets/absent.js")).statusCode()).isEqualTo(404);
    }

    @Test
    void anUploadOfAnySizeAndKindIsForwardedWhole() throws Exception {
        byte[] upload = new byte[15_000_000];
        for (var body : List.of(
                BodyPublishers.ofByteArray(upload),
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(upload)))) {
            HttpResponse<String> answer = send(request("/api/v1/studies?model=a%20b")
                    .expectContinue(true)
                    .header("Content-Type", "multipart/form-data; boundary=x")
                    .header("Idempotency-Key", "once")
                    .header("Origin", "http://" + origin.getAuthority())
                    .POST(body));

            JsonObject received = new JsonObject(answer.body());
            assertThat(answer.statusCode()).isEqualTo(202);
            assertThat(header(answer, "Location")).isEqualTo("/api/v1/studies/1");
            assertThat(received.getMap())
                    .containsEntry("uri", "/api/v1/studies?model=a%20b")
                    .containsEntry("bytes", upload.length);
            assertThat(received.getJsonObject("headers").getMap())
                    .containsEntry("Idempotency-key", List.of("once"))
                    .doesNotContainKey("Origin");
        }
        assertProblem(get("/api/v1/models/absent"), 404, "Not here");
    }

    @Test
    void openApiAndMetricsDescribeTheService() throws Exception {
        Example example = completed(Example.of(""));
        get(example.path("/totals"));

        assertThat(get("/q/openapi").body()).contains("/api/v1/results/{id}/{table}", "break-even", "name: qaly_value");
        assertThat(get("/q/metrics").body())
                .contains("spillover_runs_stored_total", "spillover_write_seconds_bucket", "/api/v1/results")
                .doesNotContain(example.id().toString());
    }
}
