package org.spillover.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;

class RunnersTest {
    private final Study first = Studies.ofRuns(2, 10);
    private final Study second = Studies.ofRuns(3, 10);

    /** Its budget holds two of these studies' runners, and not three. */
    private final Runners runners = new Runners(4 * Runners.bytesFor(first));

    @Test
    void keepsTheRunnersThatFitAndDropsTheOneUsedLongestAgo() {
        StudyRunner kept = borrow(first, false);
        StudyRunner dropped = borrow(second, false);
        assertThat(borrow(first, false)).isSameAs(kept);
        borrow(Studies.ofRuns(4, 10), false);
        assertThat(borrow(first, false)).isSameAs(kept);
        assertThat(borrow(second, false)).isNotSameAs(dropped);
    }

    @Test
    void aRequestThatMustRunAloneWaitsForTheOthersAndKeepsNoIdleRunner() throws Exception {
        AtomicReference<StudyRunner> earlier = new AtomicReference<>();
        Thread alone = new Thread(() -> borrow(second, true));
        runners.lend(first, false, runner -> {
            earlier.set(runner);
            alone.start();
            await().until(() -> alone.getState() == Thread.State.WAITING);
        });
        alone.join();
        assertThat(borrow(first, false)).isNotSameAs(earlier.get());
    }

    private StudyRunner borrow(Study study, boolean alone) {
        AtomicReference<StudyRunner> lent = new AtomicReference<>();
        runners.lend(study, alone, lent::set);
        return lent.get();
    }
}
