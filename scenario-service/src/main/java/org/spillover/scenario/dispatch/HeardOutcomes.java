package org.spillover.scenario.dispatch;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import org.spillover.events.Event;
import org.spillover.events.RunsTimed;

/** The outcomes that wait to be counted. Any thread may add; only the dispatcher's counts. */
final class HeardOutcomes {
    private static final int MOST_BATCHES = 1_000;
    private static final int MOST_TIMINGS = 8;

    private record Batch(List<Event> outcomes, Runnable acknowledge) {}

    private final BlockingQueue<Batch> arriving = new LinkedBlockingQueue<>(MOST_BATCHES);
    private final Map<UUID, List<Event>> uncounted = new LinkedHashMap<>();
    private final List<Runnable> acknowledgements = new ArrayList<>();

    /** A timing matters only to the next request, so it waits for the outcome that makes room for one. */
    private final Cache<UUID, Deque<Event>> timings = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    /** Waits while the dispatcher is far behind. */
    void add(List<Event> outcomes, Runnable acknowledge) throws InterruptedException {
        arriving.put(new Batch(outcomes, acknowledge));
    }

    /** For a fault of this service's own. If there is no room, the fault will come again. */
    void offer(Event outcome) {
        arriving.offer(new Batch(List.of(outcome), () -> {}));
    }

    /** Hands over each study's outcomes, and then acknowledges them all. What throws is handed over again next time. */
    void count(BiConsumer<UUID, List<Event>> counter) {
        countTaken(counter);
        List<Batch> batches = new ArrayList<>();
        arriving.drainTo(batches);
        for (Batch batch : batches) {
            batch.outcomes().forEach(this::take);
            acknowledgements.add(batch.acknowledge());
        }
        uncounted.forEach((study, outcomes) -> {
            Deque<Event> timed = timings.asMap().remove(study);
            outcomes.addAll(0, timed == null ? List.of() : timed);
        });
        countTaken(counter);
    }

    private void take(Event outcome) {
        if (outcome instanceof RunsTimed) {
            Deque<Event> latest = timings.get(outcome.study(), study -> new ArrayDeque<>());
            latest.add(outcome);
            if (latest.size() > MOST_TIMINGS) {
                latest.remove();
            }
        } else {
            uncounted
                    .computeIfAbsent(outcome.study(), study -> new ArrayList<>())
                    .add(outcome);
        }
    }

    private void countTaken(BiConsumer<UUID, List<Event>> counter) {
        for (UUID study : List.copyOf(uncounted.keySet())) {
            counter.accept(study, requireNonNull(uncounted.get(study)));
            uncounted.remove(study);
        }
        acknowledgements.forEach(Runnable::run);
        acknowledgements.clear();
    }
}
