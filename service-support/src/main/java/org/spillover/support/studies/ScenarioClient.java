package org.spillover.support.studies;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.spillover.support.channels.Outages;
import org.spillover.support.problems.ProblemDetails;

/**
 * Asks the scenario service about its studies. Thread-safe. An empty answer means that there is no such study; when
 * the service is away or refuses the token, a call fails as an {@linkplain Outages#isOutage outage}.
 */
public final class ScenarioClient implements StudyArchive {
    private static final Duration CONNECT = Duration.ofSeconds(2);
    private static final Duration STATUS = Duration.ofSeconds(3);
    private static final Duration FILES = Duration.ofSeconds(60);
    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** @param state queued, running, done, failed or cancelled */
    public record Status(String state, long runs, long done, long failed) {

        public boolean finished() {
            return !state.equals("queued") && !state.equals("running");
        }
    }

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT)
            .build();
    private final URI service;
    private final Optional<String> token;

    public ScenarioClient(URI service, Optional<String> token) {
        this.service = service;
        this.token = token;
    }

    public Optional<Status> status(UUID study) {
        return get("studies/" + study, STATUS, Status.class);
    }

    @Override
    public Optional<StoredFiles> studyFiles(UUID study) {
        return get("studies/" + study + "/bundle", FILES, StoredFiles.class);
    }

    @Override
    public Optional<StoredFiles> modelFiles(String digest) {
        return get("models/" + digest + "/bundle", FILES, StoredFiles.class);
    }

    private <T> Optional<T> get(String route, Duration timeout, Class<T> type) {
        URI uri = service.resolve("/api/v1/" + route);
        HttpRequest.Builder request = HttpRequest.newBuilder(uri).timeout(timeout);
        token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret.strip()));
        try {
            HttpResponse<byte[]> response = http.send(request.build(), BodyHandlers.ofByteArray());
            if (response.statusCode() == 200) {
                return Optional.of(JSON.readValue(response.body(), type));
            }
            // A proxy's 404 says nothing about the study.
            if (response.statusCode() == 404
                    && response.headers().firstValue("Content-Type").orElse("").startsWith(ProblemDetails.MEDIA_TYPE)) {
                return Optional.empty();
            }
            throw new IOException("HTTP status " + response.statusCode());
        } catch (IOException e) {
            throw new UncheckedIOException("The scenario service gave no answer to " + uri + " (" + e + ")", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The service is stopping");
        }
    }
}
