package org.spillover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a healthy server seldom does, played by a scripted one. The system tests use the real one. */
class UnreliableServerTest {
    private static final Path STUDY = Outcome.CHECKOUT.mainExample();

    private final Queue<HttpHandler> script = new ConcurrentLinkedQueue<>();
    private final List<Headers> requests = new CopyOnWriteArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/api/v1/", exchange -> {
            requests.add(exchange.getRequestHeaders());
            exchange.getRequestBody().readAllBytes();
            script.remove().handle(exchange);
            exchange.close();
        });
        server.start();
        environment.put(
                "SPILLOVER_URL", "http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(int status, String body) {
        script.add(exchange -> {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        });
    }

    private void answerState(String state) {
        answer(
                200,
                "{\"id\": \"s1\", \"name\": \"Main\", \"state\": \"" + state
                        + "\", \"runs\": 3, \"done\": 1, \"new\": 1}");
    }

    private Outcome command(Object... arguments) {
        return Outcome.in(Outcome.CHECKOUT, environment, arguments);
    }

    @Test
    void anOutageIsWaitedOutAndQueuesNothingTwice() {
        answer(503, "{}");
        answerState("queued");
        answer(502, "<html>");
        answerState("done");
        answer(200, "the table");

        assertThat(command("submit", STUDY, "--wait").success()).isEqualTo("the table");
        assertThat(requests.get(1).getFirst("Idempotency-Key"))
                .isNotBlank()
                .isEqualTo(requests.get(0).getFirst("Idempotency-Key"));
    }

    @Test
    void theTokenIsSentAndItsAbsenceExplained() {
        answer(401, "{}");
        assertThat(command("status", "s1").failure(1)).contains("needs a token. Set SPILLOVER_TOKEN");

        environment.put("SPILLOVER_TOKEN", "from-the-environment\n");
        answerState("queued");
        assertThat(command("status", "s1").success()).isEqualTo("Main: queued, 1 of 3 runs done.\n");
        answer(401, "{}");
        assertThat(command("status", "s1", "--token=given").failure(1))
                .contains("does not accept")
                .doesNotContain("given");

        assertThat(requests)
                .extracting(headers -> headers.getFirst("Authorization"))
                .containsExactly(null, "Bearer from-the-environment", "Bearer given");
    }

    @Test
    void aStatusShowsASearchMovingAndWhatHoldsItUp() {
        answer(200, """
                {"name": "Fit", "state": "running", "runs": 3, "done": 1, "searches": 2, "searches_done": 1,
                 "trials_done": 1200, "stalled": true, "waiting": "The disk is full."}""");

        assertThat(command("status", "s1").success())
                .isEqualTo(
                        "Fit: running, 1 of 3 runs done, searching: 1,200 trials so far, stalled.\nThe disk is full.\n");
    }

    @Test
    void aTableThatBreaksOffIsAFailureAndLeavesNoFile() {
        script.add(exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().write("scenario,".getBytes(UTF_8));
            exchange.getResponseBody().flush();
        });

        assertThat(command("results", "s1", "-o", folder.resolve("totals.csv")).failure(1))
                .contains("before the table was complete");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStudyCancelledMeanwhileIsAFailure() {
        answerState("running");
        answerState("cancelled");

        assertThat(command("submit", STUDY, "--wait").failure(1))
                .contains("`spillover results s1` gives what was done.");
    }

    @Test
    void aServerWithAnotherVersionOfABundledModelIsPointedOut() {
        answer(201, """
                {"id": "s1", "model": "payer-spillover-published", "model_digest": "another"}""");

        Outcome submit = command("submit", STUDY);

        assertThat(submit.success()).isEqualTo("s1\n");
        assertThat(submit.err())
                .startsWith("Warning: The server's payer-spillover-published differs from the one here");
    }

    @Test
    void theServersOwnRefusalKeepsItsPlace() {
        answer(400, """
                {"detail": "Bad input", "errors": [{"file": "main.yaml", "line": 4, "column": 2, "cause": "Too many runs."}]}""");

        assertThat(command("submit", STUDY).failure(2).lines()).containsExactly("main.yaml:4:2: Too many runs.");
    }

    @Test
    void badInputNeverReachesTheServer() throws IOException {
        Path bad = Files.writeString(
                folder.resolve("bad.yaml"), Files.readString(STUDY).replace("baseline: F3-F4", "baseline: F3"));

        assertThat(command("submit", bad).failure(2)).startsWith(bad + ":");
        assertThat(command("submit", STUDY, "--wait", "--table=tornado").failure(2))
                .contains("tornado");
        assertThat(command("submit", STUDY, "--table=frontier").failure(2)).startsWith("--wait");
        assertThat(command("submit", STUDY, "--url=no address").failure(2)).contains("is not an address");
        assertThat(command("results", "s1", "--wait", "--table=frontiers").failure(2))
                .contains("'frontier'");
        assertThat(command("results", "s1", "--wait", "--query=limit").failure(2))
                .contains("NAME=VALUE");
        assertThat(command("delete", "").failure(2)).startsWith("ID: This is empty.");
        assertThat(requests).isEmpty();
    }

    @Test
    void anotherProgramAtTheAddressIsNamedAsSuch() {
        answer(200, "<html>Welcome</html>");

        assertThat(command("studies").failure(1)).contains("does not answer as Spillover does");
    }

    @Test
    void aServerThatNeverAnsweredIsNotWaitedFor() {
        script.add(exchange -> {});

        assertThat(command("cancel", "s1").failure(1))
                .startsWith("No Spillover answers at")
                .contains("`spillover up`");
        assertThat(requests).hasSize(1);
    }
}
