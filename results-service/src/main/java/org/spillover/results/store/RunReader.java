package org.spillover.results.store;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;
import org.spillover.core.valuation.Valuation;
import org.spillover.support.problems.Refusal;

/** Gives the analyses a study's stored runs, a few megabytes at a time. */
@Singleton
public final class RunReader {
    private static final int VALUES_AT_ONCE = 1 << 17;

    private final Database database;

    RunReader(Database database) {
        this.database = database;
    }

    /** @param abandoned once it is true, the next read throws {@link CancellationException} */
    public RunSource runsOf(StoredStudy stored, BooleanSupplier abandoned) {
        return new StoredRuns(stored, abandoned);
    }

    public boolean holds(StoredStudy stored, long run) {
        return !database.call(sql -> RunRows.storedAmong(sql, stored, new long[] {run}))
                .isEmpty();
    }

    @FunctionalInterface
    private interface Fetch<R> {
        Map<Long, R> rows(Sql sql, StoredStudy stored, long[] runs) throws SQLException;
    }

    private final class StoredRuns implements RunSource {
        private final StoredStudy stored;
        private final BooleanSupplier abandoned;

        StoredRuns(StoredStudy stored, BooleanSupplier abandoned) {
            this.stored = stored;
            this.abandoned = abandoned;
        }

        @Override
        public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
            Study study = stored.study();
            if (study.keep() == Keep.TOTALS && LongStream.of(runs).anyMatch(run -> run < study.mainRuns())) {
                throw Refusal.conflict(
                        "This study has 'keep: totals', so only the totals at its own horizons, discount rate and QALY value are"
                                + " stored. For this answer, submit it again with 'keep: cycles'.");
            }
            TraceLayout layout = study.layout();
            return inBatches(runs, (layout.cycles() + 1L) * layout.width(), RunRows::traces, reduce);
        }

        @Override
        public List<double @Nullable []> totals(long[] runs, Valuation valuation) {
            return valuation.report().equals(stored.study().report())
                    ? inBatches(runs, valuation.size(), RunRows::totals, totals -> totals)
                    : RunSource.super.totals(runs, valuation);
        }

        private <R, T> List<@Nullable T> inBatches(
                long[] runs, long valuesEach, Fetch<R> fetch, Function<R, T> reduce) {
            int batch = (int) Math.max(1, VALUES_AT_ONCE / Math.max(32, valuesEach));
            List<@Nullable T> results = new ArrayList<>(runs.length);
            for (int from = 0; from < runs.length; from += batch) {
                if (abandoned.getAsBoolean()) {
                    throw new CancellationException("The client has gone");
                }
                long[] some = Arrays.copyOfRange(runs, from, Math.min(runs.length, from + batch));
                Map<Long, R> rows = database.call(sql -> fetch.rows(sql, stored, some));
                for (long run : some) {
                    R row = rows.get(run);
                    if (row == null && stored.complete()) {
                        throw new IllegalStateException("Run " + run + " has gone: the study is being deleted");
                    }
                    results.add(row == null ? null : reduce.apply(row));
                }
            }
            return results;
        }
    }
}
