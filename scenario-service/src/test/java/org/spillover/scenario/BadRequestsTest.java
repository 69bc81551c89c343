package org.spillover.scenario;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What any route does with a request that it cannot take as it is. */
@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class BadRequestsTest {
    private static final String CHECK = Api.STUDIES + "/check";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            GET  | /api/v1/studies?stat=done                | Did you mean 'state'?
            GET  | /api/v1/studies?state=done&state=failed  | 'state' takes one value
            POST | /api/v1/models?nmae=x                    | Unknown parameter 'nmae'
            GET  | /api/v1/me?format=csv                    | This route takes none
            """)
    void aQueryParameterIsNeverPassedOver(String method, String address, String cause) {
        given().request(method, address).then().statusCode(400).body("detail", containsString(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nonsense", "text/", "a/b/c", "text/plain; charset=klingon", "text/plain; charset=\"", ";"})
    void aMalformedTypeOnAPartIsTheCallersFault(String type) throws Exception {
        String form =
                "--x\r\nContent-Disposition: form-data; name=\"study\"\r\nContent-Type: %s\r\n\r\nname: x\r\n--x--\r\n"
                        .formatted(type);

        HttpResponse<String> answer = post("multipart/form-data; boundary=x", form);

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(400);
    }

    @Test
    void anUploadThatHasNoRoomIsToldToComeBack() throws Exception {
        String small = "#".repeat(100_000) + "\n" + Api.studyOf(2);
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 3; i++) {
                Socket sender = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port);
                stalled.add(sender);
                sender.getOutputStream()
                        .write("POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Length: 20000000\r\n\r\n"
                                .formatted(CHECK)
                                .getBytes(UTF_8));
                sender.getOutputStream().write(new byte[19_990_000]);
            }
            HttpResponse<String> refused = await().pollDelay(Duration.ofMillis(500))
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> post("application/yaml", small), answer -> answer.statusCode() == 503);
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
        } finally {
            for (Socket sender : stalled) {
                sender.close();
            }
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> post("application/yaml", small).statusCode() == 200);
    }

    private static HttpResponse<String> post(String type, String body) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + CHECK))
                                .header("Content-Type", type)
                                .POST(BodyPublishers.ofString(body))
                                .build(),
                        BodyHandlers.ofString());
    }
}
