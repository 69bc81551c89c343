package org.spillover.scenario.dispatch;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.spillover.events.RunRequest;
import org.spillover.scenario.queue.Posting;
import org.spillover.scenario.queue.Window;
import org.spillover.scenario.queue.Workforce;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;

/**
 * Sends what the {@link Window} has room for: promptly when nudged, and in any case every second. It remembers nothing
 * that matters, so every replica runs one, and a round that fails is simply followed by another.
 */
@ApplicationScoped
public class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration GATHER_NUDGES = Duration.ofMillis(20);
    private static final Duration SURVEY_EVERY = Duration.ofSeconds(1);

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "dispatcher"));
    private final AtomicBoolean nudged = new AtomicBoolean();
    private final Window window;
    private final Broker broker;
    private final Publisher publisher;
    private final Counter sent;
    private final Counter resent;

    /** Null while Kafka or the database is away. */
    private volatile @Nullable Workforce workforce;

    private boolean complained;

    Dispatcher(Window window, Broker broker, Publisher publisher, MeterRegistry metrics) {
        this.window = window;
        this.broker = broker;
        this.publisher = publisher;
        sent = Counter.builder("spillover.requests.sent")
                .description("Run requests sent for the first time")
                .register(metrics);
        resent = Counter.builder("spillover.requests.resent")
                .description("Run requests sent again, having never reported back")
                .register(metrics);
        gauge(
                metrics,
                "spillover.workers",
                "Worker threads that hold a partition",
                known -> known.workers().size());
        gauge(metrics, "spillover.requests.lag", "Run requests that no worker has finished", Workforce::lag);
        Gauge.builder("spillover.dispatching", () -> workforce == null ? 0 : 1)
                .description("1 while the dispatcher reaches both Kafka and the database")
                .register(metrics);
    }

    /** There may be something to send. Returns at once; nudges that come together are answered by one round. */
    @SuppressWarnings("FutureReturnValueIgnored") // A round throws nothing.
    public void nudge() {
        if (!thread.isShutdown() && nudged.compareAndSet(false, true)) {
            Runnable round = () -> {
                nudged.set(false);
                attempt(this::dispatch);
            };
            thread.schedule(round, GATHER_NUDGES.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A round throws nothing.
    void start(@Observes StartupEvent started) {
        thread.scheduleWithFixedDelay(() -> attempt(this::survey), 0, SURVEY_EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent stopping) throws InterruptedException {
        thread.shutdown();
        thread.awaitTermination(2, TimeUnit.SECONDS);
    }

    private void survey() {
        if (workforce == null) {
            broker.createTopics();
        }
        workforce = broker.workforce();
        dispatch();
        window.dueDeletions(Instant.now())
                .forEach(deleted -> publisher.send(deleted).join());
        if (complained) {
            LOG.info("Dispatching again");
            complained = false;
        }
    }

    private void dispatch() {
        Workforce known = workforce;
        List<Posting> postings = known == null ? List.of() : window.fill(known, Instant.now());
        if (postings.isEmpty()) {
            return;
        }
        Map<UUID, CompletableFuture<RecordMetadata>> receipts = new LinkedHashMap<>();
        postings.forEach(posting -> receipts.put(posting.id(), send(posting)));
        Map<UUID, Long> offsets = new HashMap<>();
        receipts.forEach((id, receipt) -> offsets.put(id, receipt.join().offset()));
        window.sent(offsets);
    }

    private CompletableFuture<RecordMetadata> send(Posting posting) {
        RunRequest request = posting.request();
        if (posting.repeat()) {
            LOG.warnf(
                    "{study=%s} Sending %d runs from run %d again: they never reported back",
                    request.study(), request.runs(), request.firstRun());
        }
        (posting.repeat() ? resent : sent).increment();
        return publisher.send(request, posting.partition());
    }

    private void attempt(Runnable round) {
        try {
            round.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            workforce = null;
            if (!complained && Outages.isOutage(e)) {
                LOG.warnf("Studies wait until Kafka and the database answer: %s", e.getMessage());
            } else if (!complained) {
                LOG.error("Dispatching failed, and is tried again every second", e);
            }
            complained = true;
        }
    }

    private void gauge(MeterRegistry metrics, String name, String description, ToDoubleFunction<Workforce> read) {
        Gauge.builder(name, () -> {
                    Workforce known = workforce;
                    return known == null ? Double.NaN : read.applyAsDouble(known);
                })
                .description(description)
                .register(metrics);
    }
}
