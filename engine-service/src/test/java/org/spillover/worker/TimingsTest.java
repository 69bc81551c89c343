package org.spillover.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.spillover.events.RunsTimed;

class TimingsTest {

    @Test
    void aTimingIsSentWhenItIsFirstOrDiffersOrASecondHasPassed() {
        AtomicLong clock = new AtomicLong();
        Timings timings = new Timings(clock::get);
        UUID study = UUID.randomUUID();
        assertThat(timings.isNews(new RunsTimed(study, 0, 10, 1_000))).isTrue();
        assertThat(timings.isNews(new RunsTimed(study, 10, 20, 2_400))).isFalse();
        assertThat(timings.isNews(new RunsTimed(UUID.randomUUID(), 0, 10, 1_000)))
                .isTrue();
        assertThat(timings.isNews(new RunsTimed(study, 30, 10, 700))).isTrue();
        assertThat(timings.isNews(new RunsTimed(study, 40, 10, 700))).isFalse();
        clock.addAndGet(Duration.ofSeconds(1).toNanos());
        assertThat(timings.isNews(new RunsTimed(study, 50, 10, 700))).isTrue();
    }

    @Test
    void requestsOfTheRightSizeAreTimedEveryTenSeconds() {
        AtomicLong clock = new AtomicLong();
        Timings timings = new Timings(clock::get);
        RunsTimed right =
                new RunsTimed(UUID.randomUUID(), 0, 10, Duration.ofMillis(190).toNanos());
        assertThat(timings.isNews(right)).isTrue();
        clock.set(Duration.ofSeconds(9).toNanos());
        assertThat(timings.isNews(right)).isFalse();
        clock.set(Duration.ofSeconds(10).toNanos());
        assertThat(timings.isNews(right)).isTrue();
    }
}
