package org.spillover.scenario.dispatch;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import java.util.function.Supplier;
import org.spillover.scenario.queue.Hindrance;
import org.spillover.scenario.window.Turn;
import org.spillover.scenario.window.Workforce;

/** What this replica's dispatcher has done, and what it last saw of the workers. */
final class DispatchMeters {
    private final Counter sent;
    private final Counter resent;
    private final Counter done;
    private final Counter failed;

    DispatchMeters(MeterRegistry metrics, Supplier<Optional<Workforce>> workforce, Hindrance hindrance) {
        sent = Counter.builder("spillover.requests.sent")
                .description("Run requests sent for the first time")
                .register(metrics);
        resent = Counter.builder("spillover.requests.resent")
                .description("Run requests sent again, having never reported back")
                .register(metrics);
        done = metrics.counter("spillover.runs.settled", "outcome", "done");
        failed = metrics.counter("spillover.runs.settled", "outcome", "failed");
        Gauge.builder(
                        "spillover.workers",
                        () -> workforce
                                .get()
                                .map(known -> (double) known.workers().size())
                                .orElse(Double.NaN))
                .description("Worker threads that hold a partition")
                .register(metrics);
        Gauge.builder(
                        "spillover.requests.lag",
                        () -> workforce.get().map(known -> (double) known.lag()).orElse(Double.NaN))
                .description("Run requests that no worker has finished")
                .register(metrics);
        Gauge.builder(
                        "spillover.dispatching",
                        () -> workforce.get().isPresent() && hindrance.reason().isEmpty() ? 1 : 0)
                .description("1 while the dispatcher reaches both Kafka and the database")
                .register(metrics);
    }

    void count(Turn turn) {
        done.increment((double) turn.done());
        failed.increment((double) turn.failed());
        turn.postings().forEach(posting -> (posting.attempt() > 1 ? resent : sent).increment());
    }
}
