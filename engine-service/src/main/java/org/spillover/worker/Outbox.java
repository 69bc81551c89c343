package org.spillover.worker;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.spillover.events.Event;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;

/**
 * Sends one request's events, in order and through any outage. One event travels while the next is computed; with no
 * more than that under way, a retry cannot overtake anything and memory stays flat.
 */
final class Outbox {

    private record Travelling(Event event, CompletableFuture<?> receipt) {}

    private final Publisher publisher;
    private @Nullable Travelling travelling;

    Outbox(Publisher publisher) {
        this.publisher = publisher;
    }

    void send(Event event) {
        awaitDelivery();
        travelling = new Travelling(event, publisher.send(event));
    }

    /** Returns once Kafka has everything that was sent, and throws if it refuses something for good. */
    void awaitDelivery() {
        Travelling last = travelling;
        travelling = null;
        if (last != null && Outages.await(last.receipt().handle((stored, failure) -> failure != null))) {
            Outages.waitOut("send to Kafka", () -> Outages.await(publisher.send(last.event())));
        }
    }
}
