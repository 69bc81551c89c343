package org.spillover.scenario.window;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanesTest {

    @Test
    void workersGetEqualSharesWhateverPartitionsTheyHold() {
        Lanes lanes =
                new Lanes(new Workforce(Instant.EPOCH, List.of(List.of(0, 1, 2), List.of(3)), Map.of()), Map.of(0, 2));
        assertThat(IntStream.range(0, 10)
                        .mapToObj(i -> lanes.take())
                        .collect(groupingBy(partition -> partition, counting())))
                .isEqualTo(Map.of(1, 2L, 2, 2L, 3, 6L));
    }
}
