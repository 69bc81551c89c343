package org.spillover.results.runs;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spillover.core.study.Individuals;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Pool;
import org.spillover.core.trace.Trace;
import org.spillover.results.database.Sql;
import org.spillover.results.studies.StoredStudy;

/**
 * The stored totals of a study of individuals. A block of people has none, since a formula or a financing cap of the
 * whole is not the mean of its parts', and the SQL views pass over it. Once every block of a grid point and draw is in,
 * the row of each scenario's first block takes the totals of all its people, and shows in the views as one run.
 */
final class PooledTotals {
    private static final int VALUES_AT_ONCE = 1 << 17;

    private final Sql sql;
    private final StoredStudy stored;
    private final Study study;

    PooledTotals(Sql sql, StoredStudy stored) {
        this.sql = sql;
        this.stored = stored;
        this.study = stored.study();
    }

    static boolean isBlock(Study study, long run) {
        return study.individuals().isPresent() && run < study.mainRuns();
    }

    /** Pools whatever these runs have completed. Call it under the study's lock, so that the last writer sees all. */
    void complete(Collection<Long> fresh) throws SQLException {
        long together = (long) study.blocks() * study.scenarios().size();
        long[] firsts = fresh.stream()
                .filter(run -> isBlock(study, run))
                .mapToLong(run -> run - run % together)
                .distinct()
                .toArray();
        if (firsts.length == 0) {
            return;
        }
        List<Long> complete = sql.numbers("""
                select first from unnest(?) first
                where (select count(*) from results.run where study = ? and run >= first and run < first + ?) = ?""", firsts, stored.key(), together, together);
        for (long first : complete) {
            store(study.run(first));
        }
    }

    private void store(RunId first) throws SQLException {
        Trace baseline = pooled(first.inScenario(study.baselineIndex()));
        for (int scenario = 0; scenario < study.scenarios().size(); scenario++) {
            Trace own = scenario == study.baselineIndex() ? baseline : pooled(first.inScenario(scenario));
            sql.update(
                    "update results.run set totals = ?, main = true where study = ? and run = ?",
                    stored.totalsToStore(own, baseline),
                    stored.key(),
                    own.run());
        }
    }

    private Trace pooled(RunId first) throws SQLException {
        Individuals individuals = study.individuals().orElseThrow();
        int atOnce =
                (int) Math.max(1, VALUES_AT_ONCE / stored.manifest().trace().size());
        Pool pool = new Pool(study.layout());
        for (int from = 0; from < study.blocks(); from += atOnce) {
            long[] runs = IntStream.range(from, Math.min(study.blocks(), from + atOnce))
                    .mapToLong(block -> study.runOf(first.inBlock(block)))
                    .toArray();
            Map<Long, Trace> blocks = RunRows.traces(sql, stored, runs);
            for (int at = 0; at < runs.length; at++) {
                pool.add(
                        Objects.requireNonNull(blocks.get(runs[at])),
                        individuals.block(0, from + at).people());
            }
        }
        return pool.mean(study.runOf(first));
    }
}
