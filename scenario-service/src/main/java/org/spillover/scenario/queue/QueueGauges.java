package org.spillover.scenario.queue;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.spillover.scenario.progress.StudyState;

/** The state of the queue, read from the database at each scrape. Every replica gives the same figures. */
@Singleton
class QueueGauges implements MeterBinder {
    private final EntityManager entities;

    QueueGauges(EntityManager entities) {
        this.entities = entities;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (StudyState state : StudyState.ACTIVE) {
            gauge(
                            "spillover.studies",
                            "Studies that have not finished",
                            () -> one("select count(*) from QueuedStudy where state = " + state.name(), Long.class))
                    .tag("state", state.toString())
                    .register(registry);
        }
        gauge(
                        "spillover.runs.remaining",
                        "Runs of unfinished studies that have not reported back",
                        () -> one(
                                "select coalesce(sum(runs - done - failed), 0L) from QueuedStudy where finishedAt is null",
                                Long.class))
                .register(registry);
        gauge(
                        "spillover.requests.in.flight",
                        "Run requests in the dispatch window",
                        () -> one(
                                "select count(*) from Request r join QueuedStudy s on s.id = r.studyId where s.finishedAt is null",
                                Long.class))
                .register(registry);
        gauge("spillover.queue.age", "How long the oldest study without a single outcome has waited", this::queueAge)
                .baseUnit("seconds")
                .register(registry);
    }

    private double queueAge() {
        Instant oldest = one(
                "select min(submittedAt) from QueuedStudy where finishedAt is null and done + failed = 0",
                Instant.class);
        return oldest == null ? 0 : Duration.between(oldest, Instant.now()).toMillis() / 1e3;
    }

    private static Gauge.Builder<Supplier<Number>> gauge(String name, String description, Supplier<Number> read) {
        return Gauge.builder(name, read).description(description);
    }

    private <T> T one(String query, Class<T> type) {
        return QuarkusTransaction.requiringNew()
                .call(() -> entities.createQuery(query, type).getSingleResult());
    }
}
