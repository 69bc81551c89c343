package org.spillover.results.runs;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.run.RunSource;
import org.spillover.core.search.Round;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;
import org.spillover.results.database.Database;
import org.spillover.results.database.Sql;
import org.spillover.results.memory.Footprint;
import org.spillover.results.studies.OnlyTotals;
import org.spillover.results.studies.StoredStudy;
import org.spillover.support.problems.Refusal;
import org.spillover.support.studies.ScenarioClient;

/** Gives the analyses a study's stored runs, a few megabytes at a time, and always by way of its manifest. */
@Singleton
public final class RunReader {
    private static final int VALUES_AT_ONCE = 1 << 17;

    private final Database database;
    private final LastRounds lastRounds;
    private final ScenarioClient scenarioService;

    RunReader(Database database, LastRounds lastRounds, ScenarioClient scenarioService) {
        this.database = database;
        this.lastRounds = lastRounds;
        this.scenarioService = scenarioService;
    }

    /** @param abandoned once it is true, the next read throws {@link CancellationException} */
    public RunSource runsOf(StoredStudy stored, BooleanSupplier abandoned) {
        return new StoredRuns(stored, new Batches(stored.complete(), abandoned));
    }

    /** Totals as they are stored, by the numbers under which they are stored. */
    public Function<long[], List<double @Nullable []>> totalsOf(OnlyTotals stored, BooleanSupplier abandoned) {
        Batches batches =
                new Batches(stored.done() == stored.manifest().numbering().runs(), abandoned);
        return runs -> batches.read(
                runs,
                stored.manifest().totals().size(),
                (sql, some) -> RunRows.totals(sql, stored.key(), some),
                totals -> totals);
    }

    public boolean holds(StoredStudy stored, long run) {
        return !database.call(sql -> RunRows.storedAmong(
                        sql, stored, new long[] {stored.numbers().storedRun(run)}))
                .isEmpty();
    }

    @FunctionalInterface
    private interface Fetch<R> {
        Map<Long, R> rows(Sql sql, long[] runs) throws SQLException;
    }

    private final class StoredRuns implements RunSource {
        private final StoredStudy stored;
        private final Batches batches;

        StoredRuns(StoredStudy stored, Batches batches) {
            this.stored = stored;
            this.batches = batches;
        }

        @Override
        public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
            Study study = stored.study();
            if (study.keep() == Keep.TOTALS && LongStream.of(runs).anyMatch(run -> run < study.mainRuns())) {
                throw Refusal.conflict("This study has 'keep: totals', so only the totals at its own horizons, discount"
                        + " rate and QALY value are stored. For this answer, submit it again with 'keep: cycles'.");
            }
            return batches.read(
                    runs, stored.manifest().trace().size(), (sql, some) -> RunRows.traces(sql, stored, some), reduce);
        }

        @Override
        public Map<Long, Trace> traces(long[] runs) {
            long[] distinct = LongStream.of(runs).distinct().toArray();
            Footprint.requireRoomForTraces(stored.manifest(), distinct.length);
            return RunSource.super.traces(distinct);
        }

        @Override
        public List<double @Nullable []> totals(long[] runs, Valuation valuation) {
            if (!valuation.report().equals(stored.study().report())) {
                return RunSource.super.totals(runs, valuation);
            }
            return batches.read(
                    LongStream.of(runs).map(stored.numbers()::storedRun).toArray(),
                    valuation.size(),
                    (sql, some) -> RunRows.totals(sql, stored.key(), some),
                    stored.numbers()::totals);
        }

        @Override
        public Optional<Round> latestRound(long search) {
            return lastRounds.of(stored, search).or(() -> {
                Optional<Round> latest =
                        scenarioService.latestRound(stored.id(), search).map(Round::fromBytes);
                latest.filter(Round::isLast).ifPresent(last -> lastRounds.keep(stored, search, last));
                return latest;
            });
        }
    }

    private final class Batches {
        private final boolean complete;
        private final BooleanSupplier abandoned;

        Batches(boolean complete, BooleanSupplier abandoned) {
            this.complete = complete;
            this.abandoned = abandoned;
        }

        <R, T> List<@Nullable T> read(long[] runs, long valuesEach, Fetch<R> fetch, Function<R, T> reduce) {
            int batch = (int) Math.max(1, VALUES_AT_ONCE / Math.max(32, valuesEach));
            List<@Nullable T> results = new ArrayList<>(runs.length);
            for (int from = 0; from < runs.length; from += batch) {
                if (abandoned.getAsBoolean()) {
                    throw new CancellationException("The client has gone");
                }
                long[] some = Arrays.copyOfRange(runs, from, Math.min(runs.length, from + batch));
                Map<Long, R> rows = database.call(sql -> fetch.rows(sql, some));
                for (long run : some) {
                    R row = rows.get(run);
                    if (row == null && complete) {
                        throw new IllegalStateException("Run " + run + " has gone: the study is being deleted");
                    }
                    results.add(row == null ? null : reduce.apply(row));
                }
            }
            return results;
        }
    }
}
