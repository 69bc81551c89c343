package org.spillover.worker;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.spillover.core.study.Study;
import org.spillover.events.Infrastructure;
import org.spillover.support.problems.ProblemDetails;
import org.spillover.support.studies.ScenarioClient.Status;
import org.spillover.support.studies.StoredFiles;

/** Real Kafka, and a stand-in for the scenario service that a test can fill and take away. */
public class Surroundings implements QuarkusTestResourceLifecycleManager {
    static final int SESSION_MILLIS = 9_000;
    static final int POLL_INTERVAL_MILLIS = 3_000;

    private static final ObjectMapper JSON =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    private final Map<String, Object> answers = new ConcurrentHashMap<>();
    private Infrastructure infrastructure;
    private HttpServer scenarioService;
    volatile boolean away;

    @Override
    public Map<String, String> start() {
        infrastructure = Infrastructure.kafka();
        try {
            scenarioService = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        scenarioService.createContext("/api/v1/", this::answer);
        scenarioService.start();
        Map<String, String> settings = new HashMap<>(infrastructure.settings());
        settings.put(
                "spillover.scenario.url",
                "http://localhost:" + scenarioService.getAddress().getPort());
        settings.put("mp.messaging.incoming.run-requests.max.poll.interval.ms", String.valueOf(POLL_INTERVAL_MILLIS));
        settings.put("kafka.request.timeout.ms", "61000");
        settings.put("kafka.session.timeout.ms", String.valueOf(SESSION_MILLIS));
        return settings;
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(Surroundings.class));
    }

    @Override
    public void stop() {
        scenarioService.stop(0);
        infrastructure.close();
    }

    Map<String, Object> kafka() {
        return infrastructure.kafkaClient();
    }

    UUID store(Study study) {
        UUID id = UUID.randomUUID();
        answers.put(
                "models/" + study.model().digest() + "/bundle",
                StoredFiles.of(null, study.model().files()));
        answers.put("studies/" + id + "/bundle", StoredFiles.of(study.model().digest(), study.files()));
        answers.put("studies/" + id, new Status("running", study.runs(), 0, 0));
        return id;
    }

    void cancel(UUID id) {
        answers.put("studies/" + id, new Status("cancelled", 0, 0, 0));
    }

    void refuse(UUID id) {
        answers.put("studies/" + id + "/bundle", ProblemDetails.of(401, "The token is wrong."));
    }

    private void answer(HttpExchange exchange) throws IOException {
        Object answer = answers.get(exchange.getRequestURI().getPath().substring("/api/v1/".length()));
        int status =
                away ? 503 : answer == null ? 404 : answer instanceof ProblemDetails refusal ? refusal.status() : 200;
        byte[] body = JSON.writeValueAsBytes(status == 200 ? answer : ProblemDetails.of(status, "No."));
        exchange.getResponseHeaders()
                .add("Content-Type", status == 200 ? "application/json" : ProblemDetails.MEDIA_TYPE);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
