package org.spillover.cli.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class SupervisorTest {
    private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();
    private DataFolder data;
    private Processes processes;
    private Supervisor supervisor;

    @TempDir
    Path folder;

    /** A shell script, which is ready once it has made a file named after its process. */
    private record Script(Path folder, String name, String text) implements Part {
        @Override
        public ProcessBuilder command() {
            return new ProcessBuilder("sh", "-c", text);
        }

        @Override
        public boolean isReady(long pid) {
            return Files.exists(folder.resolve(Long.toString(pid)));
        }
    }

    private Script server(String name, String onTerm) {
        return new Script(folder, name, "trap '" + onTerm + "' TERM; touch $$; while :; do sleep 0.05; done");
    }

    @BeforeEach
    void claim() throws IOException {
        data = DataFolder.claim(folder);
        processes = new Processes(data);
        supervisor = new Supervisor(processes, notices::add);
    }

    @AfterEach
    void release() throws IOException {
        supervisor.stop(List.of());
        data.close();
    }

    @Test
    void aPartThatDiesIsStartedAgain() throws Exception {
        supervisor.start(List.of(server("worker", "exit")));
        ProcessHandle first = processes.running().get("worker");

        first.destroyForcibly();

        assertThat(notices.take()).startsWith("worker stopped, and is being started again.");
        while (processes.running().isEmpty()) {
            Thread.sleep(10);
        }
        assertThat(processes.running().get("worker")).isNotEqualTo(first);
    }

    @Test
    void aPartThatCannotStartIsReportedAtOnceWithItsLog() {
        Script neverReady = new Script(folder, "slow", "exec sleep 100");
        Script broken = new Script(folder, "broken", "printf 'No space left\\n\\tat some.Frame\\n'; exit 1");

        assertThatThrownBy(() -> supervisor.start(List.of(neverReady, broken)))
                .isInstanceOf(StartupException.class)
                .hasMessageContainingAll("broken did not start", "broken.log", "No space left")
                .hasMessageNotContaining("some.Frame");
    }

    @Test
    void storesStopLastAndNothingStartsAfterwards() throws IOException {
        Script store = server("a-store", "echo store >> order; exit");
        supervisor.start(List.of(store, server("service", "sleep 0.3; echo service >> order; exit")));

        supervisor.stop(List.of(store));

        assertThat(folder.resolve("order")).hasContent("service\nstore");
        assertThatThrownBy(() -> supervisor.start(List.of(store))).isInstanceOf(CancellationException.class);
        assertThat(processes.running()).isEmpty();
    }

    @Test
    void aProcessThatWillNotStopIsKilled() throws Exception {
        Script stubborn = server("stubborn", "");
        Process process = processes.start(stubborn.name(), stubborn.command());

        Processes.awaitEnd(List.of(process.toHandle()), Duration.ofMillis(200));

        assertThat(process.waitFor()).isEqualTo(128 + 9);
    }

    @Test
    void strayFilesAmongTheRecordsAreNoProcesses() throws IOException {
        Files.write(folder.resolve("pids/.DS_Store"), new byte[] {0, 1, (byte) 0xff});
        Files.createDirectory(folder.resolve("pids/.thumbnails"));

        supervisor.start(List.of(server("worker", "exit")));

        assertThat(processes.running()).containsOnlyKeys("worker");
    }

    @Test
    void aProcessThatOnlyReusesARecordedIdIsLeftAlone() throws IOException {
        Process stranger = new ProcessBuilder("sleep", "100").start();
        try {
            Files.writeString(folder.resolve("pids/kafka"), stranger.pid() + "\nbefore the last reboot\n");

            supervisor.stopRecorded(List.of());

            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }
}
