package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Sign-in as docs/operations/people.md sets it up: a real Keycloak, a real browser, and nginx before the server. */
@Tag("system")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KeycloakIT {
    /** A little longer than the realm's tokens last. */
    private static final int EXPIRED_SECONDS = 9;

    private static URI origin;
    private static URI issuer;
    private static Neighbour keycloak;
    private static Neighbour nginx;
    private static Up up;

    @BeforeAll
    static void start() throws Exception {
        origin = Neighbour.freeAddress();
        URI provider = Neighbour.freeAddress();
        issuer = provider.resolve("/realms/health");
        keycloak = Neighbour.keycloak(provider, origin);
        Path data = Archive.newFolder("data");
        ProcessBuilder command = Archive.command("up", "--port", 0, "--data", data, "--workers", 1);
        command.environment()
                .putAll(Map.of(
                        "SPILLOVER_TOKEN", "a-token-that-only-this-test-knows",
                        "SPILLOVER_OIDC_ISSUER", issuer.toString(),
                        "SPILLOVER_OIDC_AUDIENCE", "spillover",
                        "SPILLOVER_OIDC_CLIENT_SECRET", "client-secret",
                        "SPILLOVER_OIDC_ROLES_CLAIM", "realm_access.roles"));
        up = Up.start(data, command);
        nginx = Neighbour.nginx(origin, up.url());
        nginx.awaitReady();
        keycloak.awaitReady();
    }

    @AfterAll
    static void stop() {
        Stream.of(nginx, keycloak).filter(Objects::nonNull).forEach(Neighbour::close);
        if (up != null) {
            up.close();
        }
    }

    @Test
    @Order(1)
    void anAccessTokenBringsItsHoldersNameAndRole() throws Exception {
        String id = as("actuary", "submit", Archive.mainExample()).success().strip();
        up.awaitDone(id);

        assertThat(up.status(id).get("owner").asText()).isEqualTo("actuary");
        assertThat(as("reader", "whoami").success()).isEqualTo("reader: viewer\n");
        assertThat(as("reader", "delete", id).failure(1)).contains("needs the role analyst");
        assertThat(as("outsider", "studies").failure(1)).contains("outsider has no role");
    }

    @Test
    @Order(2)
    void theLogSaysWhyATokenIsRefusedButNotTheToken() throws Exception {
        String withoutAudience =
                tokens("without-mapper", "actuary").get("access_token").asText();
        String idToken = tokens("spillover", "actuary").get("id_token").asText();

        for (String token : List.of(withoutAudience, idToken)) {
            assertThat(Archive.run("whoami", "--url", origin, "--token", token).failure(1))
                    .contains("does not accept this token");
        }
        assertThat(Finished.text(up.data().resolve("logs/results-service.log")))
                .contains("give the client an audience mapper", "is an ID token")
                .doesNotContain(withoutAudience, idToken);
    }

    @Test
    @Order(3)
    void aBrowserSignsInKeepsItsSessionThroughRotationAndIsToldWhenTheProviderIsDown() throws Exception {
        try (Browser browser = new Browser()) {
            browser.open(origin + "/studies");
            browser.press("body", "Continue to sign in");
            browser.type("#username", "actuary");
            browser.type("#password", "password");
            browser.press("#kc-form-login", "Sign In");
            Browser.soon().until(() -> browser.address().equals(origin + "/studies"));

            assertThat(browser.evaluate("fetch('/api/v1/me').then(answer => answer.json())"))
                    .isEqualTo(Map.of("name", "actuary", "role", "analyst"));
            // A view that asks nothing by itself, which would refresh the tokens before they expire.
            browser.open(origin + "/models");
            for (int round = 0; round < 2; round++) {
                assertThat(statusesAtOnceAfterExpiry(browser)).containsOnly(200L);
            }

            keycloak.close();
            assertThat(statusesAtOnceAfterExpiry(browser)).containsOnly(503L);
        }
    }

    @SuppressWarnings("unchecked")
    private static List<Long> statusesAtOnceAfterExpiry(Browser browser) {
        Instant expired = Instant.now().plusSeconds(EXPIRED_SECONDS);
        await().atMost(Up.PATIENCE).until(() -> Instant.now().isAfter(expired));
        return (List<Long>)
                browser.evaluate(
                        "Promise.all([1, 2, 3, 4, 5, 6].map(n => fetch('/api/v1/studies?limit=' + n).then(answer => answer.status)))");
    }

    private static Finished as(String user, Object... arguments) throws Exception {
        ProcessBuilder command = Archive.command(arguments);
        command.environment().put("SPILLOVER_URL", origin.toString());
        command.environment()
                .put(
                        "SPILLOVER_TOKEN",
                        tokens("spillover", user).get("access_token").asText());
        return Finished.run(command);
    }

    private static JsonNode tokens(String client, String user) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(issuer + "/protocol/openid-connect/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString("grant_type=password&scope=openid&password=password"
                        + "&client_secret=client-secret&client_id=" + client + "&username=" + user))
                .build();
        JsonNode answer = new ObjectMapper()
                .readTree(HttpClient.newHttpClient()
                        .send(request, BodyHandlers.ofString())
                        .body());
        assertThat(answer.has("access_token")).as("%s", answer).isTrue();
        return answer;
    }
}
