package org.spillover.results;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.search.Round;
import org.spillover.support.problems.ProblemDetails;
import org.spillover.support.studies.ScenarioClient.Status;
import org.spillover.support.studies.StoredFiles;

/** Serves the studies that a test gives it, and answers a POST by saying what it received. */
final class ScenarioStandIn extends StandIn {
    private static final ObjectMapper JSON =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    private final Map<String, Object> documents = new ConcurrentHashMap<>();
    volatile boolean away;

    ScenarioStandIn() throws IOException {
        documents.put("/q/openapi", JSON.readTree("""
                {"paths": {"/api/v1/studies": {"get": {"operationId": "studies"}}},
                 "components": {"schemas": {"StudyStatus": {"type": "object"}}}}"""));
    }

    void holds(UUID id, Bundle study, Model model) {
        documents.put("/api/v1/studies/" + id + "/bundle", StoredFiles.of(model.digest(), study));
        documents.put("/api/v1/models/" + model.digest() + "/bundle", StoredFiles.of(null, model.files()));
    }

    void reached(UUID id, long search, Round round) {
        documents.put("/api/v1/studies/" + id + "/searches/" + search + "/round", round.toBytes());
    }

    void says(UUID id, Status status) {
        documents.put("/api/v1/studies/" + id, status);
    }

    @Override
    void handle(HttpExchange exchange) throws IOException {
        if (away) {
            return;
        }
        Object document = documents.get(exchange.getRequestURI().getPath());
        if (exchange.getRequestMethod().equals("POST")) {
            exchange.getResponseHeaders().set("Location", url() + "/api/v1/studies/1");
            Map<String, Object> received = Map.of(
                    "uri", exchange.getRequestURI().toString(),
                    "headers", exchange.getRequestHeaders(),
                    "bytes", exchange.getRequestBody().readAllBytes().length);
            reply(exchange, 202, "application/json", JSON.writeValueAsString(received));
        } else if (document instanceof byte[] bytes) {
            exchange.getResponseHeaders().set("Content-Type", "application/octet-stream");
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        } else if (document == null) {
            reply(
                    exchange,
                    404,
                    ProblemDetails.MEDIA_TYPE,
                    ProblemDetails.of(404, "Not here.").json());
        } else {
            reply(exchange, 200, "application/json", JSON.writeValueAsString(document));
        }
    }
}
