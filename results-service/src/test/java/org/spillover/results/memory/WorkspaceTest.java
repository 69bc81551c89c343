package org.spillover.results.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.spillover.results.memory.Workspace.Reservation;

class WorkspaceTest {
    private final Workspace workspace = new Workspace(800);

    @Test
    void oneKindOfTableLeavesRoomForOthers() {
        assertThat(reserve("evppi", 250)).isPresent();
        assertThat(reserve("evppi", 250)).isPresent();

        assertThat(reserve("evppi", 150)).isEmpty();
        assertThat(reserve("yearly", 150)).isPresent();
        assertThat(reserve("totals", 150)).isEmpty();
    }

    @Test
    void workLargerThanAllRunsAloneButForSmallWork() {
        Reservation other = reserve("totals", 100).orElseThrow();
        assertThat(reserve("yearly", 5_000)).isEmpty();

        other.close();

        assertThat(reserve("yearly", 5_000)).isPresent();
        assertThat(reserve("totals", 100)).isEmpty();
        assertThat(reserve("totals", 20)).isPresent();
    }

    @Test
    void aWriterGoesBeforeTablesThatComeLater() {
        Reservation table = reserve("yearly", 400).orElseThrow();
        CompletableFuture<Boolean> stored = new CompletableFuture<>();
        Thread writer = new Thread(() -> workspace.store(600, () -> stored.complete(true)));
        writer.start();
        await().until(() -> writer.getState() == Thread.State.TIMED_WAITING);

        assertThat(reserve("totals", 100)).isEmpty();
        table.close();

        assertThat(workspace.reserve("totals", 100, Duration.ofMinutes(1))).isPresent();
        assertThat(stored).succeedsWithin(Duration.ofMinutes(1));
    }

    private Optional<Reservation> reserve(String kind, long bytes) {
        return workspace.reserve(kind, bytes, Duration.ZERO);
    }
}
