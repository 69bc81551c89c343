package org.spillover.scenario.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** The size of requests and the speed of a study, without a database. */
class PacingTest {

    @Test
    void aRequestIsAFifthOfASecondsWorkWithinItsBytes() {
        RequestSize untimed = RequestSize.of(3, 1_000);
        assertThat(untimed.startingAt(0)).isEqualTo(3);
        assertThat(untimed.timed(10, Duration.ofMillis(40).toNanos()).startingAt(0))
                .isEqualTo(48);
        assertThat(untimed.timed(1, Duration.ofMinutes(5).toNanos()).startingAt(0))
                .isEqualTo(1);
        assertThat(untimed.timed(1_000, 1).startingAt(0)).isEqualTo(432);
        assertThat(RequestSize.of(3, 50_000_000).timed(1, 1).startingAt(0)).isEqualTo(1);
    }

    @Test
    void aRequestEndsWithTheLastScenarioWhereItCan() {
        RequestSize size =
                RequestSize.of(4, 1_000).timed(1, Duration.ofMillis(20).toNanos());
        assertThat(size.startingAt(1)).isEqualTo(7);
        assertThat(size.startingAt(8)).isEqualTo(8);
    }

    @Test
    void aRequestHoldsWholeBatchesWhereItCan() {
        long run = Duration.ofMillis(4).toNanos();
        assertThat(RequestSize.of(2, 1_000).timed(1, run).startingAt(0)).isEqualTo(48);
        assertThat(RequestSize.of(2, 1_000).timed(1, run).startingAt(2)).isEqualTo(46);
        assertThat(RequestSize.of(7, 1_000).timed(1, run).startingAt(0)).isEqualTo(49);
        assertThat(RequestSize.of(2, 1_000).timed(1, 10 * run).startingAt(0)).isEqualTo(8);
        assertThat(RequestSize.of(2, 1_000).timed(1, 25 * run).startingAt(0)).isEqualTo(2);
    }

    @Test
    void speedIsRecentAndLeavesAPauseOut() {
        Instant start = Instant.EPOCH;
        Pace pace = Pace.from(start).reaching(10, start.plusSeconds(100)).reaching(510, start.plusSeconds(105));
        assertThat(pace.runsPerSecond(510, start.plusSeconds(105))).isEqualTo(100);
        assertThat(pace.runsPerSecond(510, start.plusSeconds(200))).isEqualTo(5);

        Pace resumed = pace.afterPause(start.plusSeconds(200));
        assertThat(resumed.runsPerSecond(510, start.plusSeconds(200))).isEqualTo(100);
        assertThat(resumed.runsPerSecond(550, start, start.plusSeconds(205))).isEqualTo(5);
    }
}
