package org.spillover.support.channels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spillover.events.Cycles;
import org.spillover.events.Event;
import org.spillover.events.EventPart;

class PartsTest {
    private static final int WIDTH = 400_000;
    private static final Cycles WIDE = new Cycles(
            UUID.randomUUID(), 0, 1, 0, 1, WIDTH, new Random(1).doubles(WIDTH).toArray(), List.of());

    private final Parts parts = new Parts();

    @Test
    void aCycleWiderThanARecordTravelsInPartsUnderAMegabyte() {
        List<byte[]> records = EventPart.records(WIDE);
        assertThat(records)
                .hasSize(4)
                .allSatisfy(record -> assertThat(record.length).isLessThan(999_000));
        assertThat(receive(records, 0, 1, 1, 0, 2, 3)).singleElement().satisfies(PartsTest::assertWhole);
    }

    @Test
    void anEventThatLostAPartArrivesOnlyWhenItIsSentAgain() {
        assertThat(receive(EventPart.records(WIDE), 0, 2, 3)).isEmpty();
        assertThat(receive(EventPart.records(WIDE), 0, 1, 2, 3)).singleElement().satisfies(PartsTest::assertWhole);
    }

    private List<Event> receive(List<byte[]> records, int... order) {
        return IntStream.of(order)
                .mapToObj(index -> parts.add((EventPart) Event.decode(records.get(index))))
                .flatMap(Optional::stream)
                .toList();
    }

    private static void assertWhole(Event event) {
        assertThat(Arrays.equals(((Cycles) event).values(), WIDE.values())).isTrue();
    }
}
