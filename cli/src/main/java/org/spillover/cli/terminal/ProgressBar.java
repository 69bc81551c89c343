package org.spillover.cli.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongSupplier;

/** One line on a terminal that shows long work and then vanishes. Quick work, and a log file, never see it. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;
    private static final long QUIET_NANOS = 500_000_000;
    private static final long FRAME_NANOS = 100_000_000;

    /** The first runs are many times slower than the rest, and would give a wild estimate. */
    private static final long WARM_UP_NANOS = 3_000_000_000L;

    private final Console console;
    private final long total;
    private final LongSupplier nanoTime;
    private final long start;
    private long first = -1;
    private long nextFrame = QUIET_NANOS;
    private int drawn;
    private boolean closed;

    public ProgressBar(Console console, long total) {
        this(console, total, System::nanoTime);
    }

    ProgressBar(Console console, long total, LongSupplier nanoTime) {
        this.console = console;
        this.total = total;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
        this.closed = !console.errIsTerminal();
    }

    /** Says a line that stays, to a log file too. The bar goes on below it. */
    public synchronized void say(String line) {
        if (drawn > 0) {
            draw("", "\r");
        }
        console.say(line);
    }

    public void show(long runsDone) {
        show(runsDone, "");
    }

    /** @param remark stands in place of the time left, which runs alone cannot tell while there is one */
    public synchronized void show(long runsDone, String remark) {
        // A workbook reads some runs twice.
        long done = Math.min(runsDone, total);
        if (first < 0) {
            first = done;
        }
        long elapsed = nanoTime.getAsLong() - start;
        if (closed || elapsed < nextFrame) {
            return;
        }
        nextFrame = elapsed + FRAME_NANOS;
        int filled = (int) (WIDTH * done / total);
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + 100 * done / total + "%  "
                + Words.number(done) + " of " + Words.count(total, "run") + remark;
        if (remark.isEmpty() && done > first && done < total && elapsed > WARM_UP_NANOS) {
            line += ", " + Words.time(elapsed / 1e9 * (double) (total - done) / (double) (done - first)) + " left";
        }
        draw(line, "");
    }

    private void draw(String line, String end) {
        console.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + end);
        console.err().flush();
        drawn = line.length();
    }

    /** Gives up the line as soon as results are printed to the same terminal. */
    public OutputStream yieldingTo(OutputStream out) {
        if (out != console.out() || !console.outIsTerminal()) {
            return out;
        }
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                ProgressBar.this.close();
                out.write(bytes, offset, length);
            }
        };
    }

    @Override
    public synchronized void close() {
        if (!closed && drawn > 0) {
            draw("", "\r");
        }
        closed = true;
    }
}
