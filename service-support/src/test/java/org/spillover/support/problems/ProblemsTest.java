package org.spillover.support.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;

class ProblemsTest {

    @Test
    void aFullDiskIsNamedWhoseverItIs() {
        for (Exception full : new Exception[] {
            new UncheckedIOException(new IOException("No space left on device")),
            new IllegalStateException(new SQLException("could not extend file", "53100"))
        }) {
            ProblemDetails problem = Explanation.of(full, "/api/v1/studies");

            assertThat(problem.detail()).contains("disk is full");
            assertThat(problem.headers()).containsKey("Retry-After");
        }
    }

    @Test
    void aFaultOfTheServicesOwnShowsNothingOfItsInsides() {
        ProblemDetails problem = Explanation.of(new IllegalStateException("password=secret"), "/api/v1/studies");

        assertThat(problem.status()).isEqualTo(500);
        assertThat(problem.json()).doesNotContain("secret", "IllegalState");
    }

    @Test
    void aNameCannotBeginALineOfTheLog() {
        String name = "x 100%\r\n2030-01-01 INFO Deleted\u2028\u001b[2J";
        ExtLogRecord record = new ExtLogRecord(Level.INFO, "Accepted %s", ExtLogRecord.FormatStyle.PRINTF, "test");
        record.setParameters(new Object[] {name});
        record.setThrown(new IllegalStateException(name));

        new OneLineEach().isLoggable(record);
        String logged = new PatternFormatter("%s%e%n").format(record);

        assertThat(logged.lines().findFirst())
                .hasValue("Accepted x 100%\\u000d\\n2030-01-01 INFO Deleted\\u2028\\u001b[2J");
        assertThat(logged.lines().skip(1))
                .allMatch(line -> line.startsWith("\t"))
                .anyMatch(line -> line.contains("ProblemsTest.java"));
        assertThat(logged).doesNotContain("\u001b", "\u2028");
    }

    @Test
    void kafkasClientMakesEachComplaintOnceAMinute() {
        AtomicLong clock = new AtomicLong();
        RepeatedComplaints repeats = new RepeatedComplaints(clock::get);
        String client = "org.apache.kafka.clients.NetworkClient";

        assertThat(repeats.include(from(client, "id 2: UNKNOWN_TOPIC"))).isFalse();
        assertThat(repeats.include(from(client, "id 17: UNKNOWN_TOPIC"))).isTrue();
        assertThat(repeats.include(from(client, "Node 1 disconnected"))).isFalse();
        assertThat(repeats.include(from("org.spillover", "id 2: UNKNOWN_TOPIC")))
                .isFalse();
        clock.set(Duration.ofSeconds(61).toNanos());
        assertThat(repeats.include(from(client, "id 90: UNKNOWN_TOPIC"))).isFalse();
    }

    private static ExtLogRecord from(String logger, String message) {
        ExtLogRecord record = new ExtLogRecord(Level.INFO, message, logger);
        record.setLoggerName(logger);
        return record;
    }
}
