package org.spillover.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.spillover.core.engine.CycleListener;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;
import org.spillover.events.Cycles;

/**
 * Turns cycles into events as the engine makes them. Quick runs are packed whole, as many as fit in a record; a slow
 * run is sent in slices several times a second, and one too large for a record in slices that fit.
 */
final class Packer implements CycleListener {
    static final Duration LONGEST_SILENCE = Duration.ofMillis(250);

    private final UUID study;
    private final int cycles;
    private final int width;
    private final int runsInRecord;
    private final int cyclesInRecord;
    private final LongSupplier nanoTime;
    private final Consumer<Cycles> out;
    private final List<Trace> whole = new ArrayList<>();
    private long nextRun;
    private int nextCycle;
    private long oldestWholeAt;
    private long slicedAt;

    Packer(UUID study, TraceLayout layout, long firstRun, LongSupplier nanoTime, Consumer<Cycles> out) {
        this.study = study;
        this.cycles = layout.cycles() + 1;
        this.width = layout.width();
        this.cyclesInRecord = Math.max(1, Cycles.MOST_VALUES / width);
        this.runsInRecord = cyclesInRecord / cycles;
        this.nextRun = firstRun;
        this.nanoTime = nanoTime;
        this.out = out;
    }

    @Override
    public void cycleDone(List<Trace> filling, int cycle) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The run is no longer wanted");
        }
        long now = nanoTime.getAsLong();
        if (cycle == 0) {
            nextCycle = 0;
            slicedAt = now;
        }
        boolean last = cycle == cycles - 1;
        if (last && nextCycle == 0 && runsInRecord > 0) {
            filling.forEach(trace -> pack(trace, now));
        } else if (last || cycle + 1 - nextCycle == cyclesInRecord || isOverdue(slicedAt, now)) {
            filling.forEach(trace -> slice(trace, cycle));
            nextCycle = cycle + 1;
            slicedAt = nanoTime.getAsLong();
        }
        if (last) {
            nextRun = filling.get(filling.size() - 1).run() + 1;
        }
        if (isOverdue(oldestWholeAt, now)) {
            flush();
        }
    }

    /** The run after the last that was finished. */
    long nextRun() {
        return nextRun;
    }

    /** Sends the finished runs that are waiting for a record to fill. */
    void flush() {
        if (whole.isEmpty()) {
            return;
        }
        int size = cycles * width;
        double[] values = new double[whole.size() * size];
        for (int index = 0; index < whole.size(); index++) {
            System.arraycopy(whole.get(index).valuesUnsafe(), 0, values, index * size, size);
        }
        out.accept(new Cycles(study, whole.get(0).run(), whole.size(), 0, cycles, width, values, solved(whole)));
        whole.clear();
    }

    private void pack(Trace trace, long now) {
        if (!whole.isEmpty() && whole.get(whole.size() - 1).run() + 1 != trace.run()) {
            flush();
        }
        if (whole.isEmpty()) {
            oldestWholeAt = now;
        }
        whole.add(trace);
        if (whole.size() == runsInRecord) {
            flush();
        }
    }

    private void slice(Trace trace, int through) {
        double[] values = trace.copyCycles(nextCycle, through + 1);
        List<double[]> solved = through == cycles - 1 ? solved(List.of(trace)) : List.of();
        out.accept(new Cycles(study, trace.run(), 1, nextCycle, through + 1 - nextCycle, width, values, solved));
    }

    private static List<double[]> solved(List<Trace> traces) {
        List<double[]> solved = traces.stream().map(Trace::solved).toList();
        return solved.stream().anyMatch(values -> values.length > 0) ? solved : List.of();
    }

    private static boolean isOverdue(long since, long now) {
        return now - since >= LONGEST_SILENCE.toNanos();
    }
}
