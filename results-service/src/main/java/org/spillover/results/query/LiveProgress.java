package org.spillover.results.query;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.spillover.support.studies.ScenarioClient;
import org.spillover.support.studies.ScenarioClient.Status;

/**
 * A study's progress as server-sent events. Nothing is queued for anyone: a stream looks the state up only once its
 * client has taken the last event, and the streams of one study share their looks.
 */
@Singleton
final class LiveProgress {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration FRESH = Duration.ofMillis(150);
    /** Proxies close a connection that stays silent for much longer. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    private final Vertx vertx;
    private final LoadingCache<UUID, Future<Optional<Status>>> looks;

    LiveProgress(Vertx vertx, ScenarioClient scenarioService) {
        this.vertx = vertx;
        this.looks = Caffeine.newBuilder()
                .expireAfterWrite(FRESH)
                .build(id -> vertx.executeBlocking(() -> scenarioService.status(id), false));
    }

    void watch(UUID id, HttpServerResponse response) {
        response.setChunked(true).putHeader("Content-Type", "text/event-stream").putHeader("X-Accel-Buffering", "no");
        EventStream stream = new EventStream(id, response);
        response.write("retry: 1000\n\n").onSuccess(sent -> stream.look());
    }

    /** A look costs as much as several runs, so looks are frequent only while the end may be near. */
    private static long pauseAfter(Status status) {
        long quarter = status.secondsLeft() == null ? 0 : (long) (status.secondsLeft() * 1_000 / 4);
        return Math.max(SHORTEST_PAUSE.toMillis(), Math.min(quarter, LONGEST_PAUSE.toMillis()));
    }

    /** One client's stream. Each step is begun by the one before it, so no two run at once. */
    private final class EventStream {
        private final UUID id;
        private final HttpServerResponse response;
        private String lastProgress = "";
        private long pauseMillis = SHORTEST_PAUSE.toMillis();
        private long lastSent = System.nanoTime();

        EventStream(UUID id, HttpServerResponse response) {
            this.id = id;
            this.response = response;
        }

        /** While the scenario service is away there is nothing to tell, and the stream waits. */
        void look() {
            looks.get(id).compose(this::tell, away -> keepAlive()).onSuccess(taken -> {
                if (!response.ended() && !response.closed()) {
                    vertx.setTimer(pauseMillis, timer -> look());
                }
            });
        }

        private Future<Void> tell(Optional<Status> found) {
            if (found.isEmpty()) {
                return response.end();
            }
            Status status = found.get();
            String progress = event("progress", status);
            pauseMillis = pauseAfter(status);
            if (status.finished()) {
                return response.end(progress + event("end", status));
            }
            if (progress.equals(lastProgress)) {
                return keepAlive();
            }
            lastProgress = progress;
            return send(progress);
        }

        private Future<Void> keepAlive() {
            return System.nanoTime() - lastSent < HEARTBEAT.toNanos() ? Future.succeededFuture() : send(":\n\n");
        }

        private Future<Void> send(String text) {
            lastSent = System.nanoTime();
            return response.write(text);
        }

        private String event(String name, Status status) {
            JsonObject data = new JsonObject()
                    .put("id", id.toString())
                    .put("state", status.state())
                    .put("runs", status.runs())
                    .put("done", status.done())
                    .put("failed", status.failed())
                    .put("partial", status.done() < status.runs())
                    .put("waiting", status.waiting());
            return "event: " + name + "\ndata: " + data.encode() + "\n\n";
        }
    }
}
