package org.spillover.results.runs;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;
import org.spillover.events.Cycles;
import org.spillover.results.database.Database;
import org.spillover.results.database.Doubles;
import org.spillover.results.database.Sql;
import org.spillover.results.studies.StoredStudy;

/**
 * Holds the slices of runs until they cover them. They wait in the database, because their offsets are committed
 * meanwhile and the rest may reach another replica. A repeated run has the same values, so overlaps do no harm.
 */
@Singleton
public final class Slices {
    private final Database database;

    Slices(Database database) {
        this.database = database;
    }

    /**
     * What is known of an event's runs once its cycles are held.
     *
     * @param alreadyStored those for which the event came too late
     * @param covered those of which every cycle is now held, until {@link RunWriter} stores them
     */
    public record Held(List<Long> alreadyStored, List<Long> covered) {}

    public Held hold(StoredStudy stored, Cycles event) {
        long[] runs = LongStream.range(event.firstRun(), event.firstRun() + event.runs())
                .toArray();
        return database.transaction(sql -> {
            // In turn with other writers, so that whoever brings a run's last slice sees all the others.
            if (sql.numbers(
                            "select key from results.study where key = ? and not deleted for no key update",
                            stored.key())
                    .isEmpty()) {
                return new Held(List.of(), List.of());
            }
            List<Long> alreadyStored = RunRows.storedAmong(sql, stored, runs);
            insert(sql, stored, event, Set.copyOf(alreadyStored));
            List<Long> covered =
                    sql.numbers("""
                    select run from results.run_slice where study = ? and run = any(?)
                    group by run having range_agg(int4range(first_cycle, end_cycle)) @> int4range(0, ?, '[]')""", stored.key(), runs, stored.study().layout().cycles());
            return new Held(alreadyStored, covered);
        });
    }

    /** The traces of covered runs. One that another replica has stored meanwhile is left out. */
    public List<Trace> assemble(StoredStudy stored, List<Long> covered) {
        return database.transaction(sql -> {
            List<Trace> traces = new ArrayList<>();
            for (long run : covered) {
                join(sql, stored, run).ifPresent(traces::add);
            }
            return traces;
        });
    }

    private static void insert(Sql sql, StoredStudy stored, Cycles event, Set<Long> skipped) throws SQLException {
        for (int index = 0; index < event.runs(); index++) {
            long run = event.firstRun() + index;
            if (!skipped.contains(run)) {
                sql.update(
                        """
                        insert into results.run_slice (study, run, first_cycle, end_cycle, solved, cycles)
                        values (?, ?, ?, ?, ?, ?) on conflict do nothing""",
                        stored.key(),
                        run,
                        event.firstCycle(),
                        event.firstCycle() + event.cycles(),
                        Doubles.pack(event.solvedOf(index)),
                        Doubles.pack(event.valuesOf(index)));
            }
        }
    }

    private static Optional<Trace> join(Sql sql, StoredStudy stored, long run) throws SQLException {
        TraceLayout layout = stored.study().layout();
        double[] values = new double[(layout.cycles() + 1) * layout.width()];
        List<double[]> solved = new ArrayList<>();
        sql.each(
                "select first_cycle, cycles, end_cycle, solved from results.run_slice where study = ? and run = ?",
                slice -> {
                    Doubles.unpackInto(values, slice.getInt(1) * layout.width(), slice.getBytes(2));
                    if (slice.getInt(3) > layout.cycles()) {
                        solved.add(Doubles.unpack(slice.getBytes(4)));
                    }
                },
                stored.key(),
                run);
        return solved.stream().findFirst().map(inputs -> Trace.ofUnsafe(layout, run, values, inputs));
    }
}
