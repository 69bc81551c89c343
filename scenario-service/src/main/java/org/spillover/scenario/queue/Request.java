package org.spillover.scenario.queue;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.UUID;
import org.spillover.events.Event;
import org.spillover.events.RunRequest;

/** A request in flight. It is stored before it is sent, and removed when each of its runs has reported back. */
@Entity
class Request {
    private static final long UNSENT = -1;
    private static final int MOST_DOUBLINGS = 3;

    /** As a multiple of the first. */
    static final int LONGEST_PATIENCE = 1 << MOST_DOUBLINGS;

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

    Request(UUID study, long firstRun, int runs, Instant now) {
        id = UUID.randomUUID();
        studyId = study;
        this.firstRun = firstRun;
        this.runs = runs;
        settled = new byte[0];
        kafkaOffset = UNSENT;
        dueAt = now;
    }

    RunRequest runRequest() {
        return new RunRequest(studyId, firstRun, runs);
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

    void locate(Receipts receipts) {
        kafkaOffset = receipts.offsetOf(id, attempts).orElse(kafkaOffset);
    }

    /** Workers pass over the requests of a cancelled study, so when it resumes they count as lost. */
    void sendAgainAtOnce() {
        kafkaOffset = UNSENT;
        attempts = 0;
        dueAt = Instant.EPOCH;
    }

    void postpone(Instant until) {
        dueAt = until;
    }

    /** Patience doubles with each attempt, so that a long outage downstream does not have the workers repeat much. */
    void place(int partition, Instant now, Duration patience) {
        kafkaPartition = partition;
        kafkaOffset = UNSENT;
        dueAt = now.plus(patience.multipliedBy(1L << Math.min(attempts, MOST_DOUBLINGS)));
        attempts++;
    }

    Posting posting(Event request) {
        return new Posting(id, attempts, request, kafkaPartition);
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
        return unsettled() == 0;
    }

    int unsettled() {
        return runs - BitSet.valueOf(settled).cardinality();
    }
}
