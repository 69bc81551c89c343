package org.spillover.support.channels;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;

/** Tells a part of the system that is away from a record that is at fault, and waits for the former to return. */
public final class Outages {
    private static final System.Logger LOG = System.getLogger(Outages.class.getName());
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 2_000;
    private static final int DEEPEST_CAUSE = 20;

    private Outages() {}

    /**
     * Repeats an attempt for as long as an outage makes it fail; any other failure is thrown.
     *
     * @param what completes "Waiting to ..." in the log
     * @throws CancellationException if the thread is interrupted, as it is when the service stops
     */
    public static <T> T waitOut(String what, Supplier<T> attempt) {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                return attempt.get();
            } catch (RuntimeException e) {
                if (!isOutage(e)) {
                    throw e;
                }
                if (pause == FIRST_PAUSE_MILLIS) {
                    LOG.log(Level.WARNING, "Waiting to " + what + ": " + e.getMessage());
                }
                sleep(pause);
            }
        }
    }

    /** Whether the database, Kafka or another service is the cause, so that the same call can succeed later. */
    public static boolean isOutage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(cause -> cause instanceof IOException
                        || cause instanceof RetriableException
                        || cause instanceof AuthenticationException
                        || cause instanceof AuthorizationException
                        || (cause instanceof SQLException sql && isOutage(sql)));
    }

    private static boolean isOutage(SQLException failure) {
        // The statement is at fault in PostgreSQL's classes for cardinality, data, constraints, syntax and program
        // limits. The ways in which a database can be away are too many to list.
        String state = failure.getSQLState();
        return state == null || Stream.of("21", "22", "23", "42", "54").noneMatch(state::startsWith);
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The service is stopping");
        }
    }
}
