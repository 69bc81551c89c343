package org.spillover.results.runs;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;
import org.spillover.results.database.BinaryCopy;
import org.spillover.results.database.Database;
import org.spillover.results.database.Sql;
import org.spillover.results.studies.StoredStudy;
import org.spillover.results.studies.ViewLabels;

/**
 * Values whole runs and stores them: a row of totals and a row of cycles each, in one transaction for many runs.
 *
 * <p>Writers copy their rows in side by side. They take turns only for the last steps, under the lock that counting
 * the runs puts on the study's row. Of two writers that hold a run and its baseline, the later therefore sees both.
 */
@Singleton
public final class RunWriter {
    private static final double[] NO_TOTALS = {};

    private final Database database;

    RunWriter(Database database) {
        this.database = database;
    }

    /** Returns how many of the runs were new. Those already stored, or of a study since deleted, change nothing. */
    public int store(StoredStudy stored, Collection<Trace> traces) {
        while (true) {
            try {
                return database.transaction(sql -> store(sql, stored, traces));
            } catch (Database.Failure e) {
                if (!e.isDuplicate()) {
                    throw e;
                }
                // Another replica has just stored one of these runs, which the next attempt will see.
            }
        }
    }

    private static int store(Sql sql, StoredStudy stored, Collection<Trace> traces) throws SQLException {
        // In order, so that two writers of the same runs cannot deadlock.
        NavigableMap<Long, Trace> fresh = new TreeMap<>();
        traces.forEach(trace -> fresh.put(trace.run(), trace));
        long[] runs = numbers(fresh.keySet());
        RunRows.storedAmong(sql, stored, runs).forEach(fresh::remove);
        if (fresh.isEmpty()) {
            return 0;
        }
        List<Trace> withCycles = copyTotals(sql, stored, fresh);
        copyCycles(sql, stored, withCycles);
        if (sql.update(
                        "update results.study set done = done + ? where key = ? and not deleted",
                        fresh.size(),
                        stored.key())
                == 0) {
            sql.rollBack();
            return 0;
        }
        sql.update("delete from results.run_slice where study = ? and run = any(?)", stored.key(), runs);
        if (stored.valuation().needsBaseline()) {
            valueThoseAwaitingBaselines(sql, stored);
        }
        new PooledTotals(sql, stored).complete(fresh.keySet());
        return fresh.size();
    }

    /** Returns the runs whose cycles must be stored too: to be kept, or to be valued once their baseline is in. */
    private static List<Trace> copyTotals(Sql sql, StoredStudy stored, NavigableMap<Long, Trace> fresh)
            throws SQLException {
        Study study = stored.study();
        Valuation valuation = stored.valuation();
        Map<Long, Trace> baselines = valuation.needsBaseline() ? baselinesOf(sql, stored, fresh) : Map.of();
        List<Trace> withCycles = new ArrayList<>();
        try (BinaryCopy copy =
                sql.copyInto("run (run, baseline_run, study, point, scenario, draw, main, grid, totals)")) {
            for (Trace trace : fresh.values()) {
                RunId id = study.run(trace.run());
                long baselineRun = study.baselineOf(trace.run());
                Trace baseline = baselines.get(baselineRun);
                boolean isBlock = PooledTotals.isBlock(study, trace.run());
                boolean awaitsBaseline = !isBlock && valuation.needsBaseline() && baseline == null;
                copy.row(9)
                        .bigint(trace.run())
                        .bigint(baselineRun)
                        .integer(stored.key())
                        .integer(id.point())
                        .integer(id.scenario())
                        .integer(id.draw())
                        .bool(id.isMain() && !isBlock)
                        .jsonb(ViewLabels.gridPoint(study.grid(), id.point()))
                        .float8Array(
                                isBlock ? NO_TOTALS : awaitsBaseline ? null : stored.totalsToStore(trace, baseline));
                if (awaitsBaseline || stored.keepsCyclesOf(trace.run())) {
                    withCycles.add(trace);
                }
            }
            copy.finish();
        }
        return withCycles;
    }

    private static void copyCycles(Sql sql, StoredStudy stored, List<Trace> traces) throws SQLException {
        try (BinaryCopy copy = sql.copyInto("run_cycles (run, study, solved, cycles)")) {
            for (Trace trace : traces) {
                copy.row(4)
                        .bigint(trace.run())
                        .integer(stored.key())
                        .packed(trace.solved())
                        .packed(trace.valuesUnsafe());
            }
            copy.finish();
        }
    }

    /** The baselines of these runs that are among them or already stored, by run number. */
    private static Map<Long, Trace> baselinesOf(Sql sql, StoredStudy stored, Map<Long, Trace> runs)
            throws SQLException {
        long[] elsewhere = runs.keySet().stream()
                .filter(run -> !PooledTotals.isBlock(stored.study(), run))
                .mapToLong(stored.study()::baselineOf)
                .filter(baseline -> !runs.containsKey(baseline))
                .distinct()
                .toArray();
        Map<Long, Trace> baselines = new HashMap<>(runs);
        baselines.putAll(RunRows.traces(sql, stored, elsewhere));
        return baselines;
    }

    private static void valueThoseAwaitingBaselines(Sql sql, StoredStudy stored) throws SQLException {
        List<Long> ready = sql.numbers("""
                select run from results.run r
                where study = ? and totals is null
                  and (select true from results.run_cycles b where b.study = r.study and b.run = r.baseline_run)""", stored.key());
        for (long run : ready) {
            long baseline = stored.study().baselineOf(run);
            Map<Long, Trace> pair = RunRows.traces(sql, stored, new long[] {run, baseline});
            double[] totals = stored.totalsToStore(Objects.requireNonNull(pair.get(run)), pair.get(baseline));
            sql.update("update results.run set totals = ? where study = ? and run = ?", totals, stored.key(), run);
            if (!stored.keepsCyclesOf(run)) {
                sql.update("delete from results.run_cycles where study = ? and run = ?", stored.key(), run);
            }
        }
    }

    private static long[] numbers(Collection<Long> runs) {
        return runs.stream().mapToLong(Long::longValue).toArray();
    }
}
