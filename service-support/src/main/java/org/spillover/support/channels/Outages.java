package org.spillover.support.channels;

import com.fasterxml.jackson.core.JacksonException;
import java.io.File;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.KafkaStorageException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnknownServerException;
import org.jboss.logging.Logger;

/** Tells a part of the system that is away from a fault that is permanent, and waits for the former to return. */
public final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 2_000;
    private static final String POSTGRESQL_DISK_FULL = "53100";
    private static final long LEAST_FREE_BYTES = 16 << 20;

    /** Java has no type for this, so the system's words are the only sign: Unix's, a quota's, and Windows's. */
    private static final Pattern NO_SPACE = Pattern.compile("No space left on device|quota exceeded|not enough space");

    private Outages() {}

    /**
     * Repeats an attempt for as long as an outage makes it fail; any other failure is thrown. Each new cause is logged.
     *
     * @param what completes "Waiting to ..." in the log
     * @throws CancellationException if the thread is interrupted, as it is when the service stops
     */
    public static <T> T waitOut(String what, Supplier<T> attempt) {
        String logged = "";
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                return attempt.get();
            } catch (RuntimeException e) {
                if (!isOutage(e)) {
                    throw e;
                }
                if (!kindOf(e).equals(logged)) {
                    logged = kindOf(e);
                    LOG.warnf("Waiting to %s. %s", what, describe(e));
                }
                sleep(pause);
            }
        }
    }

    /**
     * Waits for a receipt, and throws Kafka's own exception if it failed with one.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static <T> T await(Future<T> receipt) {
        try {
            return receipt.get();
        } catch (ExecutionException e) {
            throw Causes.of(e)
                    .filter(KafkaException.class::isInstance)
                    .map(RuntimeException.class::cast)
                    .findFirst()
                    .orElseGet(() -> new CompletionException(e.getCause()));
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /**
     * Whether the database, Kafka or another service is away, so that the same call can succeed later. An answer that
     * refuses the call or cannot be read is no outage.
     */
    public static boolean isOutage(Throwable failure) {
        return Causes.of(failure)
                .anyMatch(cause -> (cause instanceof IOException && !(cause instanceof JacksonException))
                        || cause instanceof RetriableException
                        || cause instanceof UnknownServerException
                        || (cause instanceof SQLException sql && isOutage(sql)));
    }

    /** Whether a failure says that the database or this machine has no room left. */
    public static boolean isFullDisk(Throwable failure) {
        return Causes.of(failure)
                .anyMatch(cause -> (cause instanceof SQLException sql && POSTGRESQL_DISK_FULL.equals(sql.getSQLState()))
                        || NO_SPACE.matcher(String.valueOf(cause.getMessage())).find());
    }

    /** What is wrong, in a sentence or two for a status or a log. */
    public static String describe(Throwable failure) {
        if (isFullDisk(failure) || (isOutage(failure) && ownDiskIsFull())) {
            return "The disk is full. Free some space, and work goes on by itself.";
        }
        String detail = " (" + root(failure).getMessage() + ").";
        if (Causes.of(failure).anyMatch(KafkaStorageException.class::isInstance)) {
            return "Kafka cannot write to its disk, which may be full" + detail;
        }
        String verb = isOutage(failure) ? " does not answer" : " refuses";
        if (Causes.of(failure).anyMatch(KafkaException.class::isInstance)) {
            return "Kafka" + verb + detail;
        }
        if (Causes.of(failure).anyMatch(SQLException.class::isInstance)) {
            return "The database" + verb + detail;
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    /** The same for each repeat of one fault, whose message may hold a time or a count. */
    public static String kindOf(Throwable failure) {
        return root(failure).toString().replaceAll("\\b(?![45]\\d\\d\\b)\\d+", "0");
    }

    private static boolean isOutage(SQLException failure) {
        // The statement is at fault in PostgreSQL's classes for cardinality, data, constraints, syntax and program
        // limits. The ways in which a database can be away are too many to list.
        String state = failure.getSQLState();
        return state == null || Stream.of("21", "22", "23", "42", "54").noneMatch(state::startsWith);
    }

    /** Under {@code up} all parts share this disk, and Kafka and PostgreSQL stop without a word when it fills. */
    private static boolean ownDiskIsFull() {
        File folder = new File(System.getProperty("java.io.tmpdir"));
        return folder.getTotalSpace() > 4 * LEAST_FREE_BYTES && folder.getUsableSpace() < LEAST_FREE_BYTES;
    }

    private static Throwable root(Throwable failure) {
        return Causes.of(failure).filter(cause -> cause.getMessage() != null).reduce(failure, (outer, inner) -> inner);
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("The work is no longer wanted");
    }
}
