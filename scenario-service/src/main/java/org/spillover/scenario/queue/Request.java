package org.spillover.scenario.queue;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.UUID;
import org.spillover.events.RunRequest;

/** A request in flight. It is stored before it is sent, and removed when each of its runs has reported back. */
@Entity
class Request {
    private static final long UNSENT = -1;
    private static final int MOST_DOUBLINGS = 3;

    @Id
    private UUID id;

    private UUID studyId;
    private long firstRun;
    private int runs;

    /** A bit for each run that has reported back, so that none counts twice. */
    private byte[] settled;

    private int kafkaPartition;
    private long kafkaOffset;
    private int attempts;
    private Instant dueAt;

    @SuppressWarnings("NullAway.Init")
    protected Request() {}

    Request(RunRequest request, Instant now) {
        id = UUID.randomUUID();
        studyId = request.study();
        firstRun = request.firstRun();
        runs = request.runs();
        settled = new byte[0];
        kafkaOffset = UNSENT;
        dueAt = now;
    }

    UUID study() {
        return studyId;
    }

    int partition() {
        return kafkaPartition;
    }

    boolean isDue(Instant when) {
        return !dueAt.isAfter(when);
    }

    /** Whether it still waits for a worker, or is in a worker's hands. Then it is not lost, however long that takes. */
    boolean isAwaitingWorker(Workforce workforce) {
        return workforce.holds(kafkaPartition, kafkaOffset);
    }

    void postpone(Instant until) {
        dueAt = until;
    }

    /** Patience doubles with each attempt, so that a long outage downstream does not have the workers repeat much. */
    Posting post(int partition, Instant now, Duration patience) {
        kafkaPartition = partition;
        kafkaOffset = UNSENT;
        dueAt = now.plus(patience.multipliedBy(1L << Math.min(attempts, MOST_DOUBLINGS)));
        return new Posting(id, new RunRequest(studyId, firstRun, runs), partition, attempts++ > 0);
    }

    /** Notes the part of a range of runs that falls in this request, and returns how many of them are news. */
    int settle(long first, int count) {
        long from = Math.max(first - firstRun, 0);
        long to = Math.min(first + count - firstRun, runs);
        if (from >= to) {
            return 0;
        }
        BitSet bits = BitSet.valueOf(settled);
        int before = bits.cardinality();
        bits.set((int) from, (int) to);
        settled = bits.toByteArray();
        return bits.cardinality() - before;
    }

    boolean isSettled() {
        return BitSet.valueOf(settled).cardinality() == runs;
    }
}
