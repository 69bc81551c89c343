package org.spillover.scenario.window;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.UUID;
import java.util.stream.LongStream;
import org.spillover.events.Event;
import org.spillover.events.TrialsDone;

/** A request in flight. It is stored before it is sent, and removed when each of its runs or trials has reported back. */
@Entity
public class Request {
    private static final long UNSENT = -1;
    private static final int MOST_DOUBLINGS = 3;

    /** As a multiple of the first. */
    static final int LONGEST_PATIENCE = 1 << MOST_DOUBLINGS;

    @Id
    private UUID id;

    @SuppressWarnings("UnusedVariable") // Read in queries.
    private UUID studyId;

    private boolean forTrials;

    /** The number of its first run, or of its first trial. */
    @Column(name = "first_run")
    private long first;

    @Column(name = "runs")
    private int count;

    /** A bit for each run that has reported back, so that none counts twice. */
    private byte[] settled;

    private int kafkaPartition;
    private long kafkaOffset;
    private int attempts;
    private Instant dueAt;

    @SuppressWarnings("NullAway.Init")
    protected Request() {}

    private Request(UUID study, boolean forTrials, long first, int count) {
        id = UUID.randomUUID();
        studyId = study;
        this.forTrials = forTrials;
        this.first = first;
        this.count = count;
        settled = new byte[0];
        dueAt = Instant.EPOCH;
    }

    static Request ofRuns(UUID study, long first, int count) {
        return new Request(study, false, first, count);
    }

    static Request ofTrials(UUID study, long first, int count) {
        return new Request(study, true, first, count);
    }

    public UUID id() {
        return id;
    }

    boolean isForTrials() {
        return forTrials;
    }

    long first() {
        return first;
    }

    public int count() {
        return count;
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
    public void sendAgainAtOnce() {
        kafkaOffset = UNSENT;
        attempts = 0;
        dueAt = Instant.EPOCH;
    }

    void postpone(Instant until) {
        dueAt = until;
    }

    /** Patience doubles with each attempt, so that a long outage downstream does not have the workers repeat much. */
    Posting post(Event request, int partition, Instant now, Duration patience) {
        kafkaPartition = partition;
        kafkaOffset = UNSENT;
        dueAt = now.plus(patience.multipliedBy(1L << Math.min(attempts, MOST_DOUBLINGS)));
        return new Posting(id, ++attempts, request, partition);
    }

    /** Notes the part of a range of runs that falls in this request, and returns how many of them are news. */
    int settleRuns(long firstRun, int runs) {
        return forTrials ? 0 : settle(Math.max(firstRun - first, 0), Math.min(firstRun + runs - first, count));
    }

    /** Whether these are this request's results, and the first to come. Trials report back all at once. */
    boolean settle(TrialsDone done) {
        return forTrials
                && done.request().equals(id)
                && Arrays.equals(
                        done.results().stream()
                                .mapToLong(TrialsDone.Result::trial)
                                .toArray(),
                        LongStream.range(first, first + count).toArray())
                && settle(0, count) > 0;
    }

    boolean isSettled() {
        return BitSet.valueOf(settled).cardinality() == count;
    }

    public int unsettledRuns() {
        return forTrials ? 0 : count - BitSet.valueOf(settled).cardinality();
    }

    private int settle(long from, long to) {
        if (from >= to) {
            return 0;
        }
        BitSet bits = BitSet.valueOf(settled);
        int before = bits.cardinality();
        bits.set((int) from, (int) to);
        settled = bits.toByteArray();
        return bits.cardinality() - before;
    }
}
