package org.spillover.results.intake;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.LongStream;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;
import org.spillover.events.Cycles;
import org.spillover.events.RunsStored;
import org.spillover.results.memory.Footprint;
import org.spillover.results.memory.Workspace;
import org.spillover.results.runs.RunWriter;
import org.spillover.results.runs.Slices;
import org.spillover.results.studies.StoredStudy;

/** Turns one study's cycle events into stored runs. Events may repeat, overlap and come in any order. */
@Singleton
final class Recorder {
    /** Slices that were a few megabytes apiece can together be far more than the heap. */
    private static final int VALUES_ASSEMBLED_AT_ONCE = 1 << 20;

    private final RunWriter writer;
    private final Slices slices;
    private final Workspace workspace;
    private final Timer writes;
    private final Counter stored;
    private final Counter repeated;

    Recorder(RunWriter writer, Slices slices, Workspace workspace, MeterRegistry meters) {
        this.writer = writer;
        this.slices = slices;
        this.workspace = workspace;
        this.writes = Timer.builder("spillover.write")
                .description("The time to value a batch of runs and commit it")
                .serviceLevelObjectives(LongStream.of(5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 10_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
        this.stored = meters.counter("spillover.runs.stored");
        this.repeated = meters.counter("spillover.runs.repeated");
    }

    /** Returns those of the events' runs that can now be queried, whether they are new or not. */
    List<RunsStored> record(StoredStudy study, List<Cycles> events) {
        TraceLayout layout = study.study().layout();
        NavigableSet<Long> queryable = new TreeSet<>();
        List<Trace> whole = new ArrayList<>();
        for (Cycles event : events) {
            if (event.cycles() == layout.cycles() + 1) {
                for (int index = 0; index < event.runs(); index++) {
                    long run = event.firstRun() + index;
                    whole.add(Trace.ofUnsafe(layout, run, event.valuesOf(index), event.solvedOf(index)));
                    queryable.add(run);
                }
            } else {
                Slices.Held held = slices.hold(study, event);
                storeCovered(study, held.covered());
                queryable.addAll(held.alreadyStored());
                queryable.addAll(held.covered());
            }
        }
        store(study, whole);
        return ranges(study.id(), queryable);
    }

    private void storeCovered(StoredStudy study, List<Long> covered) {
        TraceLayout layout = study.study().layout();
        int atOnce = Math.max(1, VALUES_ASSEMBLED_AT_ONCE / (layout.cycles() + 1) / layout.width());
        for (int from = 0; from < covered.size(); from += atOnce) {
            List<Long> some = covered.subList(from, Math.min(covered.size(), from + atOnce));
            Runnable assembly = () -> store(study, slices.assemble(study, some));
            if (atOnce > 1) {
                assembly.run();
            } else {
                workspace.store(Footprint.ofRun(study.study(), study.valuation()), assembly);
            }
        }
    }

    private void store(StoredStudy study, List<Trace> traces) {
        if (!traces.isEmpty()) {
            Timer.Sample write = Timer.start();
            int fresh = writer.store(study, traces);
            write.stop(writes);
            stored.increment(fresh);
            repeated.increment(traces.size() - fresh);
        }
    }

    private static List<RunsStored> ranges(UUID study, NavigableSet<Long> runs) {
        List<RunsStored> ranges = new ArrayList<>();
        int length = 0;
        for (long run : runs) {
            length++;
            if (!runs.contains(run + 1)) {
                ranges.add(new RunsStored(study, run + 1 - length, length));
                length = 0;
            }
        }
        return ranges;
    }
}
