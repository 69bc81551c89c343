package org.spillover.scenario.queue;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The arithmetic of the window, without a database. */
class PacingTest {

    @Test
    void workersGetEqualSharesWhateverPartitionsTheyHold() {
        Lanes lanes =
                new Lanes(new Workforce(Instant.EPOCH, List.of(List.of(0, 1, 2), List.of(3)), Map.of()), Map.of(0, 2));
        assertThat(IntStream.range(0, 10)
                        .mapToObj(i -> lanes.take())
                        .collect(groupingBy(partition -> partition, counting())))
                .isEqualTo(Map.of(1, 2L, 2, 2L, 3, 6L));
    }

    @Test
    void aRequestIsAFifthOfASecondsWorkWithinItsBytes() {
        RequestSize untimed = RequestSize.of(3, 1_000);
        assertThat(untimed.startingAt(0)).isEqualTo(3);
        assertThat(untimed.timed(10, Duration.ofMillis(40).toNanos()).startingAt(0))
                .isEqualTo(48);
        assertThat(untimed.timed(1, Duration.ofMinutes(5).toNanos()).startingAt(0))
                .isEqualTo(1);
        assertThat(untimed.timed(1_000, 1).startingAt(0)).isEqualTo(447);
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
