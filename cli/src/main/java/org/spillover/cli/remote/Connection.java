package org.spillover.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;

/** Sends requests, waits out a server that is restarting, and turns its refusals into messages. */
final class Connection {
    /** Long enough for any part to be killed and to recover. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);
    private static final int LARGEST_PAGE = 500;
    private static final int SILENT_ATTEMPTS = 6;
    private static final Set<Integer> AWAY = Set.of(502, 503, 504);
    private static final Set<Integer> BAD_INPUT = Set.of(400, 404, 409, 413, 422);

    private final ObjectMapper json = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    // Redirects are not followed: the token is for this address alone.
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final URI url;
    private final @Nullable String token;
    private final Consumer<String> notices;
    private boolean hasAnswered;

    Connection(URI url, @Nullable String token, Consumer<String> notices) {
        this.url = url;
        this.token = token;
        this.notices = notices;
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    HttpRequest.Builder request(String route) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url.toString().replaceFirst("/+$", "") + "/api/v1/" + route));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    HttpRequest.Builder posting(String route, Object body) {
        return request(route)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json.valueToTree(body).toString()));
    }

    <T> T read(HttpRequest.Builder request, Class<T> type) {
        return exchange(request.timeout(Duration.ofMinutes(1)), response -> {
            try (InputStream body = response.body()) {
                return parse(body.readAllBytes(), type);
            }
        });
    }

    /** @param filters further query parameters, each after an ampersand */
    <T> List<T> readPages(String route, String filters, int limit, Class<T[]> type, Function<T, String> id) {
        List<T> all = new ArrayList<>();
        while (all.size() < limit) {
            int size = Math.min(LARGEST_PAGE, limit - all.size());
            String after = all.isEmpty() ? "" : "&after=" + encoded(id.apply(all.get(all.size() - 1)));
            T[] page = read(request(route + "?limit=" + size + filters + after), type);
            all.addAll(List.of(page));
            if (page.length < size) {
                break;
            }
        }
        return all;
    }

    private <T> T parse(byte[] content, Class<T> type) throws IOException {
        try {
            return json.readValue(content, type);
        } catch (JacksonException e) {
            throw new ServerException("The server at " + url + " does not answer as Spillover does. Check --url.");
        }
    }

    interface Reader<T> {
        T read(HttpResponse<InputStream> response) throws IOException;
    }

    /** Every request of the API may be repeated safely. One that never had an answer fails at once. */
    <T> T exchange(HttpRequest.Builder request, Reader<T> reader) {
        long start = System.nanoTime();
        try {
            for (int attempt = 1; ; attempt++) {
                String trouble;
                String notice = "Waiting for " + url + ", which is away or restarting.";
                try {
                    HttpResponse<InputStream> response = http.send(request.build(), BodyHandlers.ofInputStream());
                    hasAnswered = true;
                    if (response.statusCode() / 100 == 2) {
                        return reader.read(response);
                    }
                    JsonNode problem = problemOf(response);
                    if (!AWAY.contains(response.statusCode())) {
                        throw refusal(response.statusCode(), problem);
                    }
                    trouble = url + " is not available: " + detail(response.statusCode(), problem);
                    if (problem.has("detail")) {
                        notice = "Waiting for " + url + ", which says: " + detail(response.statusCode(), problem);
                    }
                } catch (SSLException e) {
                    throw new ServerException("There is no secure connection to " + url + ": " + e.getMessage());
                } catch (IOException e) {
                    trouble = "No Spillover answers at " + url
                            + ". Start one with `spillover up`, or name it with --url.";
                }
                if (!hasAnswered || System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw new ServerException(trouble);
                }
                if (attempt == SILENT_ATTEMPTS) {
                    notices.accept(notice);
                }
                Thread.sleep(RETRY_PAUSE.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private JsonNode problemOf(HttpResponse<InputStream> response) {
        try (InputStream body = response.body()) {
            return json.readTree(body);
        } catch (IOException notProblemDetails) {
            return json.missingNode();
        }
    }

    private RuntimeException refusal(int status, JsonNode problem) {
        if (status == 401) {
            return new ServerException(
                    token == null
                            ? url + " needs a token. Set SPILLOVER_TOKEN, or give --token."
                            : url + " does not accept this token.");
        }
        if (!BAD_INPUT.contains(status) || !problem.has("detail")) {
            return new ServerException(url + " answers: " + detail(status, problem));
        }
        List<Problem> problems =
                problem.path("errors").valueStream().map(Connection::located).toList();
        return problems.isEmpty()
                ? Place.of(url.toString()).error(detail(status, problem))
                : new BadInputException(problems);
    }

    private static String detail(int status, JsonNode problem) {
        return problem.path("detail").asText("HTTP status " + status + ".");
    }

    private static Problem located(JsonNode error) {
        Place place = new Place(
                error.path("file").asText(),
                error.path("line").asInt(),
                error.path("column").asInt(),
                error.path("path").asText());
        return new Problem(place, error.path("cause").asText());
    }
}
