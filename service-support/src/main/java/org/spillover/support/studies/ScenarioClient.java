package org.spillover.support.studies;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.spillover.support.channels.Causes;
import org.spillover.support.problems.PermanentFault;
import org.spillover.support.problems.ProblemDetails;

/**
 * Asks the scenario service about its studies. Thread-safe. An empty answer means that there is no such study. While
 * the service is away, a call fails as an outage; if it refuses the call, as a {@link PermanentFault}.
 */
public final class ScenarioClient implements StudyArchive {
    private static final Duration CONNECT = Duration.ofSeconds(2);
    private static final Duration BRIEF = Duration.ofSeconds(3);
    private static final Duration FILES = Duration.ofSeconds(60);

    /** Client errors that can pass. A 404 without problem details is a proxy's, and says nothing about the study. */
    private static final Set<Integer> PASSING = Set.of(404, 408, 429);

    /**
     * @param state queued, running, done, failed or cancelled
     * @param waiting what holds the study up, such as a full disk
     */
    public record Status(
            String state,
            long runs,
            long done,
            long failed,
            @Nullable String waiting,
            @JsonProperty("seconds_left") @Nullable Double secondsLeft) {

        public Status(String state, long runs, long done, long failed) {
            this(state, runs, done, failed, null, null);
        }

        public boolean finished() {
            return !state.equals("queued") && !state.equals("running");
        }
    }

    public record Holder(String name, String role) {}

    private final URI service;
    private final ScenarioRoutes routes;

    public ScenarioClient(URI service, Optional<String> token) {
        ClientRequestFilter login = request -> token.ifPresent(secret ->
                request.getHeaders().putIfAbsent(HttpHeaders.AUTHORIZATION, List.of("Bearer " + secret.strip())));
        this.service = service;
        this.routes = QuarkusRestClientBuilder.newBuilder()
                .baseUri(service.resolve("/"))
                .connectTimeout(CONNECT.toMillis(), TimeUnit.MILLISECONDS)
                .readTimeout(FILES.toMillis(), TimeUnit.MILLISECONDS)
                .register(login, ClientRequestFilter.class)
                .build(ScenarioRoutes.class);
    }

    public Optional<Status> status(UUID study) {
        return await(routes.status(study), BRIEF, 404);
    }

    @Override
    public Optional<StoredFiles> studyFiles(UUID study) {
        return await(routes.studyFiles(study), FILES, 404);
    }

    @Override
    public Optional<StoredFiles> modelFiles(String digest) {
        return await(routes.modelFiles(digest), FILES, 404);
    }

    /** The bytes of a search's latest round, or empty before it begins. */
    public Optional<byte[]> latestRound(UUID study, long search) {
        return await(routes.latestRound(study, search), FILES, 404);
    }

    /** Empty if the scenario service does not accept this named token. */
    public Optional<Holder> holderOf(String token) {
        return await(routes.me("Bearer " + token), BRIEF, 401);
    }

    /** The scenario service's OpenAPI document, as JSON. */
    public String openApi() {
        return await(routes.openApi("json"), FILES, 404)
                .orElseThrow(() -> new PermanentFault("The scenario service has no OpenAPI document."));
    }

    /** @param none the status by which the service says that there is nothing */
    private <T> Optional<T> await(Uni<T> call, Duration patience, int none) {
        try {
            return Optional.of(call.await().atMost(patience));
        } catch (WebApplicationException refused) {
            Response answer = refused.getResponse();
            int status = answer.getStatus();
            if (status == none
                    && String.valueOf(answer.getHeaderString(HttpHeaders.CONTENT_TYPE))
                            .startsWith(ProblemDetails.MEDIA_TYPE)) {
                return Optional.empty();
            }
            throw status / 100 == 4 && !PASSING.contains(status) ? permanent(status) : away("HTTP status " + status);
        } catch (RuntimeException e) {
            if (Causes.of(e).anyMatch(InterruptedException.class::isInstance)) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The service is stopping");
            }
            throw away(e.toString());
        }
    }

    private PermanentFault permanent(int status) {
        return new PermanentFault(
                "The scenario service at " + service + " refuses this service's calls with HTTP status "
                        + status + "."
                        + (status == 401 || status == 403 ? " Give every service the same SPILLOVER_TOKEN." : ""));
    }

    private UncheckedIOException away(String cause) {
        return new UncheckedIOException(
                "The scenario service gave no answer at " + service + " (" + cause + ")", new IOException(cause));
    }
}
