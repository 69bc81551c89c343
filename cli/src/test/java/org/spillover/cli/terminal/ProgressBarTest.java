package org.spillover.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private long seconds;

    private ProgressBar bar(boolean terminal) {
        Console console = new Console(screen, new PrintStream(screen, true, UTF_8), terminal, terminal);
        ProgressBar bar = new ProgressBar(console, 4000, () -> TimeUnit.SECONDS.toNanos(seconds));
        bar.show(0);
        return bar;
    }

    @Test
    void longWorkShowsItsShareAndTheTimeLeft() {
        ProgressBar bar = bar(true);
        seconds = 10;
        bar.show(1000);

        assertThat(screen.toString(UTF_8))
                .isEqualTo("\r[######------------------] 25%  1,000 of 4,000 runs, 30 s left");
    }

    @Test
    void quickWorkAndLogFilesGetNoBar() {
        try (ProgressBar quick = bar(true)) {
            quick.show(4000);
        }
        try (ProgressBar logged = bar(false)) {
            seconds = 10;
            logged.show(1000);
        }

        assertThat(screen.toByteArray()).isEmpty();
    }

    @Test
    void itIsWipedForGoodBeforeResultsShareItsLine() throws IOException {
        ProgressBar bar = bar(true);
        seconds = 10;
        bar.show(1000);

        bar.yieldingTo(screen).write("results".getBytes(UTF_8));
        seconds = 20;
        bar.show(2000);

        assertThat(screen.toString(UTF_8)).matches("\r\\[.* left\r +\rresults");
    }
}
