package org.spillover.support.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ConnectException;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutagesTest {

    @ParameterizedTest
    @CsvSource({
        "08006,true",
        "57P01,true",
        "57P03,true",
        "53100,true",
        "25006,true",
        "55000,true",
        "23505,false",
        "22021,false",
        "42P01,false"
    })
    void tellsADatabaseThatIsAwayFromDataThatItRefuses(String state, boolean outage) {
        assertThat(Outages.isOutage(new IllegalStateException(new SQLException("", state))))
                .isEqualTo(outage);
    }

    @Test
    void waitsUntilTheOutageEnds() {
        AtomicInteger attempts = new AtomicInteger();
        int answer = Outages.waitOut("count", () -> switch (attempts.incrementAndGet()) {
            case 1 -> throw new TimeoutException();
            case 2 -> throw new IllegalStateException(new ConnectException());
            default -> attempts.get();
        });
        assertThat(answer).isEqualTo(3);
    }

    @Test
    void doesNotRepeatWhatCannotSucceed() {
        assertThatThrownBy(() -> Outages.waitOut("send", () -> {
                    throw new RecordTooLargeException();
                }))
                .isInstanceOf(RecordTooLargeException.class);
    }

    @Test
    void aRefusalIsNoOutageAndEachFaultIsNamed() {
        RuntimeException refused = new TopicAuthorizationException(Set.of("spillover.cycle-events"));
        assertThat(Outages.isOutage(refused)).isFalse();
        assertThat(Outages.describe(refused)).startsWith("Kafka refuses").contains("spillover.cycle-events");
        assertThat(Outages.describe(new IllegalStateException(new SQLException("could not extend file", "53100"))))
                .startsWith("The disk is full");
        assertThat(Outages.kindOf(new TimeoutException("after 20001 ms")))
                .isEqualTo(Outages.kindOf(new TimeoutException("after 20017 ms")))
                .isNotEqualTo(Outages.kindOf(refused));
    }

    @Test
    void stopsWaitingWhenInterrupted() {
        assertThatThrownBy(() -> Outages.waitOut("send", () -> {
                    Thread.currentThread().interrupt();
                    throw new TimeoutException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
