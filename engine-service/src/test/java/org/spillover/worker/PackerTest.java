package org.spillover.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.worker.Reassembly.assertHoldsExactly;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.events.Cycles;

class PackerTest {

    @Test
    void packsQuickRunsIntoFullRecords() {
        Study study = Studies.ofRuns(500, 100);
        List<Cycles> events = pack(study, Duration.ZERO);
        int fitting = Cycles.MOST_VALUES / (101 * study.layout().width());
        assertThat(events).hasSize((500 + fitting - 1) / fitting).hasSizeGreaterThan(1);
        assertHoldsExactly(events, study, LongStream.range(0, 500).toArray());
    }

    @Test
    void sendsASlowRunSeveralTimesASecond() {
        Study study = Studies.ofRuns(2, 50);
        List<Cycles> events = pack(study, Duration.ofMillis(50));
        assertThat(events).allSatisfy(event -> assertThat(event.cycles()).isBetween(1, 6));
        assertHoldsExactly(events, study, 0, 1);
    }

    @Test
    void slicesARunThatNoRecordCouldHold() {
        Study study = Studies.of(20_000, 9, "report: {by: [cell]}");
        List<Cycles> events = pack(study, Duration.ZERO);
        assertThat(events).hasSizeGreaterThan(1);
        assertHoldsExactly(events, study, 0);
    }

    private static List<Cycles> pack(Study study, Duration perCycle) {
        List<Cycles> events = new ArrayList<>();
        AtomicLong clock = new AtomicLong();
        Packer packer = new Packer(UUID.randomUUID(), study.layout(), 0, clock::get, events::add);
        StudyRunner.of(study).run(0, (int) study.runs(), (filling, cycle) -> {
            clock.addAndGet(perCycle.toNanos());
            packer.cycleDone(filling, cycle);
        });
        packer.flush();
        assertThat(packer.nextRun()).isEqualTo(study.runs());
        return events;
    }
}
