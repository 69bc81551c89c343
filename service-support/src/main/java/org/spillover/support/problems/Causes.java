package org.spillover.support.problems;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** What lies behind a failure. */
public final class Causes {
    private static final int DEEPEST = 20;
    private static final String DISK_FULL_STATE = "53100";

    private Causes() {}

    /** The failure itself, then its cause, and so on. */
    public static Stream<Throwable> of(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST);
    }

    public static boolean databaseDiskIsFull(Throwable failure) {
        return of(failure)
                .anyMatch(cause -> cause instanceof SQLException sql && DISK_FULL_STATE.equals(sql.getSQLState()));
    }

    /** Java has no type for this, so the system's words are the only sign: Unix's, a quota's, and Windows's. */
    public static boolean ownDiskIsFull(Throwable failure) {
        return of(failure)
                .filter(IOException.class::isInstance)
                .map(cause -> String.valueOf(cause.getMessage()))
                .anyMatch(message -> Stream.of("No space left on device", "quota exceeded", "not enough space")
                        .anyMatch(message::contains));
    }
}
